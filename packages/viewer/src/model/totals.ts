import { getOrAdd } from '../maps'
import { NONE } from '../page-data'
import { lengthOf, merged, type Span } from './spans'
import { gapsOf } from './times'
import type { Trace } from './trace'

/** What the calls of one method add up to. */
export interface Total {
  name: string
  count: number
  failed: number
  /** A call inside another of the same method is not counted again. */
  total: number
  own: number
  slowest: number
}

/** What some calls add up to. Where the waits of one thread overlap, that time counts once. */
function sumOf(
  trace: Trace,
  calls: number[],
  times: Float64Array,
  spansOf: (call: number) => Span[],
): number {
  const waits = new Map<number, number[]>()
  let sum = 0
  for (const call of calls) {
    const { process } = trace.calls[call]
    if (!trace.times.hasWaited[call]) sum += times[call]
    else getOrAdd(waits, process, () => []).push(call)
  }
  for (const ofThread of waits.values()) {
    const spans = ofThread.flatMap(spansOf)
    const share = lengthOf(merged(spans)) / (lengthOf(spans) || 1)
    sum += share * ofThread.reduce((all, call) => all + times[call], 0)
  }
  return sum
}

function totalOf(trace: Trace, calls: number[]): Total {
  const { times } = trace
  const { begin, end } = times
  let coveredTo = 0
  const outermost = calls.filter(
    (call) => trace.rank[call] >= coveredTo && (coveredTo = trace.rank[call] + trace.size[call]),
  )
  const own = sumOf(trace, calls, times.own, (call) => gapsOf(trace, call, times))
  return {
    name: trace.nameOf(calls[0]),
    count: calls.length,
    failed: calls.filter((call) => trace.hasFailed(call)).length,
    // Inner calls of one method may outlive the outer one.
    total: Math.max(
      sumOf(trace, outermost, times.total, (call) => [[begin[call], end[call]]]),
      own,
    ),
    own,
    slowest: calls.reduce((a, b) => (end[b] - begin[b] > end[a] - begin[a] ? b : a)),
  }
}

/** The calls of some whole trees, by method and in order. */
export function callsByMethod(trace: Trace, roots: number[]): number[][] {
  const byMethod = new Map<string, number[]>()
  const keys: string[] = []
  for (const call of roots.flatMap((root) => trace.treeOf(root))) {
    const { method } = trace.calls[call]
    if (method === NONE) continue
    const key = (keys[method] ??= `${trace.nameOf(call)}\n${trace.methodOf(call)!.file}`)
    getOrAdd(byMethod, key, () => []).push(call)
  }
  return [...byMethod.values()]
}

/** The totals of some whole trees. */
export const totalsOf = (trace: Trace, roots: number[]): Total[] =>
  callsByMethod(trace, roots).map((calls) => totalOf(trace, calls))
