import { NONE } from '../page-data'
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

/** The totals of some whole trees. */
export function totalsOf(trace: Trace, roots: number[]): Total[] {
  const totals = new Map<number, Total & { coveredTo: number }>()
  for (const call of roots.flatMap((root) => trace.treeOf(root))) {
    const { method, duration } = trace.calls[call]
    if (method === NONE) continue
    const sum = totals.get(method) ?? {
      name: trace.nameOf(call),
      count: 0,
      failed: 0,
      total: 0,
      own: 0,
      slowest: call,
      coveredTo: 0,
    }
    totals.set(method, sum)
    sum.count++
    sum.failed += Number(trace.hasFailed(call))
    sum.own += trace.times.own[call]
    if ((duration ?? 0) > (trace.calls[sum.slowest].duration ?? 0)) sum.slowest = call
    if (trace.rank[call] < sum.coveredTo || duration === null) continue
    sum.total += trace.times.total[call]
    sum.coveredTo = trace.rank[call] + trace.size[call]
  }
  // Inner calls of one method may run side by side, or outlive the outer one.
  for (const sum of totals.values()) sum.total = Math.max(sum.total, sum.own)
  return [...totals.values()]
}
