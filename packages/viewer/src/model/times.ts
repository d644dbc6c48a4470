// Where each call's bar stands. A log may have no times, or only whole milliseconds, so the order of events counts too.
import { type Call, State } from '../page-data'

/** As much of a trace as is known before its times. */
interface Trace {
  calls: Call[]
  roots: number[]
  inOrder: number[]
  childrenOf(call: number): number[]
  treeOf(root: number): number[]
}

/** For each call, in milliseconds. */
export interface Times {
  begin: Float64Array
  end: Float64Array
  /** When the last call in its tree ended. */
  reach: Float64Array
  /** The part of its duration in which no call below it ran, or was being logged. */
  own: Float64Array
  /** Its duration, less what logging all the calls below it cost. It is never less than `own`. */
  total: Float64Array
}

function placeChildren(trace: Trace, parent: number, { begin, end }: Times): void {
  const { calls } = trace
  let before: number | undefined
  for (const child of trace.childrenOf(parent)) {
    const { start, duration, opened, closed } = calls[child]
    const isAfter =
      before !== undefined && calls[before].closed < opened && (opened < closed || start === null)
    begin[child] = Math.max(start ?? -Infinity, isAfter ? end[before!] : begin[before ?? parent])
    end[child] = begin[child] + (duration ?? 0)
    before = child
  }
}

function ownTime(trace: Trace, call: number, { begin, end }: Times): number {
  let covered = 0
  let until = begin[call]
  for (const child of trace.childrenOf(call).toSorted((a, b) => begin[a] - begin[b])) {
    const last = Math.min(end[child], end[call])
    covered += Math.max(last - Math.max(begin[child], until), 0)
    until = Math.max(until, last)
  }
  const { duration, logging } = trace.calls[call]
  return Math.max((duration ?? 0) - covered - logging, 0)
}

/** Works them out. */
export function layOut(trace: Trace): Times {
  const { calls, inOrder } = trace
  const [begin, end, reach, own, total, logging] = Array.from(
    { length: 6 },
    () => new Float64Array(calls.length),
  )
  const times = { begin, end, reach, own, total }
  for (const root of trace.roots) {
    const { start, duration } = calls[root]
    begin[root] =
      start ??
      trace.treeOf(root).reduce<number | null>((found, call) => found ?? calls[call].start, null) ??
      0
    end[root] = begin[root] + (duration ?? 0)
  }
  for (const call of inOrder) placeChildren(trace, call, times)
  for (const call of inOrder.toReversed()) {
    reach[call] = trace.childrenOf(call).reduce((last, child) => Math.max(last, reach[child]), end[call])
    if (calls[call].state === State.Missing) end[call] = reach[call]
    own[call] = ownTime(trace, call, times)
    logging[call] = trace.childrenOf(call).reduce((sum, child) => sum + logging[child], calls[call].logging)
    total[call] = Math.max((calls[call].duration ?? 0) - logging[call], own[call])
  }
  return times
}
