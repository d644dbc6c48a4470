// Which calls of a long tree a person needs: the way to the failure, each method that ran, and then the rare calls.
import { State } from '../page-data'
import { faultOf } from './errors'
import { callsByMethod } from './totals'
import type { Trace } from './trace'

/** Of a longer way down, only the two ends are kept. */
const LONGEST_WAY = 24

/** The call that the story leads to: where the failure began, or else the last one that never ended. */
function focusOf(trace: Trace, root: number): number {
  const fault = faultOf(trace, root) ?? root
  if (fault !== root) return fault
  return trace.treeOf(root).findLast((call) => trace.calls[call].state === State.Unfinished) ?? root
}

/** The calls of one method, the most telling first: those with values of their own, from the failure backwards. */
function mostTelling(trace: Trace, calls: number[], until: number): number[] {
  const isBefore = (call: number): boolean => trace.calls[call].opened <= until
  const seen = new Set<string>()
  const [fresh, repeated]: number[][] = [[], []]
  for (const call of [...calls.filter(isBefore).reverse(), ...calls.filter((each) => !isBefore(each))]) {
    const values = `${trace.calls[call].args} ${trace.calls[call].outcome}`
    ;(seen.has(values) ? repeated : fresh).push(call)
    seen.add(values)
  }
  return [...fresh, ...repeated]
}

/** The calls to show of a root's tree: all of them, or about `most` where there are more. No method is left out. */
export function storyOf(trace: Trace, root: number, most: number): Set<number> {
  if (trace.size[root] <= most) return new Set(trace.treeOf(root))
  const focus = focusOf(trace, root)
  const whole = trace.pathTo(focus)
  const kept = new Set(
    whole.length > LONGEST_WAY ? [...whole.slice(0, 4), ...whole.slice(4 - LONGEST_WAY)] : whole,
  )
  const until = trace.hasFailed(focus) && !trace.isRoot(focus) ? trace.calls[focus].closed : Infinity
  // A rare call is the likeliest cause.
  let methods = callsByMethod(trace, [root])
    .sort((a, b) => a.length - b.length)
    .map((calls) => mostTelling(trace, calls, until))
  for (const calls of methods) if (!calls.some((call) => kept.has(call))) kept.add(calls[0])
  for (let round = 0; kept.size < most && methods.length > 0; round++) {
    methods = methods.filter((calls) => calls.length > round)
    for (const calls of methods) if (kept.size < most) kept.add(calls[round])
  }
  return kept
}
