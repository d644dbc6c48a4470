// Where each call's bar stands. A log may have no times, or only whole milliseconds, so the order of events counts too.
import { type Call, type PageData, State } from '../page-data'
import { countBelow, coverOf, gapsIn, lengthOf, type Span } from './spans'

/** As much of a trace as is known before its times. */
interface Trace {
  data: PageData
  calls: Call[]
  size: Int32Array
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
  /** The part of its duration in which no call below it ran or was being logged, and no other had the thread. */
  own: Float64Array
  /** Its duration, less what logging all the calls below it cost. It is never less than `own`. */
  total: Float64Array
  /** Whether it has waited while other calls of its thread went on. Of any other call, a log cannot tell. */
  hasWaited: Uint8Array
}

/** A call that never ended has run until the log's last record. */
function lengthOfCall({ data, calls }: Trace, call: number, begin: number): number {
  const { duration, state, start } = calls[call]
  return duration ?? (state === State.Unfinished && start !== null ? Math.max(data.endedAt - begin, 0) : 0)
}

function placeChildren(trace: Trace, parent: number, { begin, end }: Times): void {
  const { calls } = trace
  let before: number | undefined
  for (const child of trace.childrenOf(parent)) {
    const { start, opened, closed } = calls[child]
    const isAfter =
      before !== undefined && calls[before].closed < opened && (opened < closed || start === null)
    begin[child] = Math.max(start ?? -Infinity, isAfter ? end[before!] : begin[before ?? parent])
    end[child] = begin[child] + lengthOfCall(trace, child, begin[child])
    before = child
  }
}

/** The parts of a call's span in which no call right below it ran. */
export const gapsOf = (trace: Trace, call: number, { begin, end }: Times): Span[] =>
  gapsIn(
    [begin[call], end[call]],
    trace.childrenOf(call).map((child) => [begin[child], end[child]]),
  )

/** A log may have only whole milliseconds, so times that are nearer than this tell no order. */
const BLUR_MS = 1

/** Marks the calls of one thread that have waited: a call outside them has begun or ended meanwhile, or they never end. */
function markWaits(trace: Trace, ofThread: number[], { begin, end, hasWaited }: Times): void {
  const { calls, size } = trace
  const timed = ofThread.filter((call) => calls[call].start !== null)
  const places = Float64Array.from(
    ofThread.flatMap((call) => [calls[call].opened, calls[call].closed]),
  ).sort()
  const moments = Float64Array.from(timed.flatMap((call) => [begin[call], end[call]])).sort()
  const between = (sorted: Float64Array, from: number, to: number): number =>
    countBelow(sorted, to) - countBelow(sorted, from)
  for (const call of timed.toReversed()) {
    const { opened, closed, state } = calls[call]
    // `failuresOnly` writes each tree in one piece, and then only the times tell.
    const others = Math.max(
      between(places, opened + 1, closed),
      between(moments, begin[call] + BLUR_MS, end[call] - BLUR_MS),
    )
    const hasWaitingChild = trace.childrenOf(call).some((child) => hasWaited[child])
    hasWaited[call] = Number(others > 2 * (size[call] - 1) || state <= State.Unfinished || hasWaitingChild)
  }
}

function findOwnTimes(trace: Trace, ofThread: number[], times: Times): void {
  const { begin, end, own, hasWaited } = times
  markWaits(trace, ofThread, times)
  const busy = ofThread.filter((call) => !hasWaited[call] && trace.calls[call].start !== null)
  const busyIn = coverOf(busy.map((call) => [begin[call], end[call]]))
  for (const call of ofThread) {
    if (trace.calls[call].state === State.Missing) continue
    const gaps = gapsOf(trace, call, times)
    const taken = hasWaited[call] ? gaps.reduce((sum, gap) => sum + busyIn(gap), 0) : 0
    own[call] = Math.max(lengthOf(gaps) - taken - trace.calls[call].logging, 0)
  }
}

/** Works them out. */
export function layOut(trace: Trace): Times {
  const { calls, inOrder } = trace
  const [begin, end, reach, own, total, logging] = Array.from(
    { length: 6 },
    () => new Float64Array(calls.length),
  )
  const times = { begin, end, reach, own, total, hasWaited: new Uint8Array(calls.length) }
  for (const root of trace.roots) {
    begin[root] =
      calls[root].start ??
      trace.treeOf(root).reduce<number | null>((found, call) => found ?? calls[call].start, null) ??
      0
    end[root] = begin[root] + lengthOfCall(trace, root, begin[root])
  }
  const threads: number[][] = []
  for (const call of inOrder) {
    placeChildren(trace, call, times)
    ;(threads[calls[call].process] ??= []).push(call)
  }
  for (const call of inOrder.toReversed()) {
    reach[call] = trace.childrenOf(call).reduce((last, child) => Math.max(last, reach[child]), end[call])
    if (calls[call].state === State.Missing) end[call] = reach[call]
    logging[call] = trace.childrenOf(call).reduce((sum, child) => sum + logging[child], calls[call].logging)
  }
  threads.forEach((ofThread) => findOwnTimes(trace, ofThread, times))
  for (const call of inOrder) total[call] = Math.max(end[call] - begin[call] - logging[call], own[call])
  return times
}
