// Which calls of a long tree a person needs: the way to the failure, and the calls just before it.
import { State } from '../page-data'
import { faultOf } from './errors'
import type { Trace } from './trace'

/** Of a longer way down, only the two ends are kept. */
const LONGEST_WAY = 24
/** How many of the calls before one on the way are kept, and of those below each of these. */
const BEFORE = 8
const BELOW = 3

/** The call that the story leads to: where the failure began, or else the last one that never ended. */
function focusOf(trace: Trace, root: number): number {
  const fault = faultOf(trace, root) ?? root
  if (fault !== root) return fault
  return trace.treeOf(root).findLast((call) => trace.calls[call].state === State.Unfinished) ?? root
}

/** The calls to show of a root's tree: all of them, or about `most` where there are more. */
export function storyOf(trace: Trace, root: number, most: number): Set<number> {
  if (trace.size[root] <= most) return new Set(trace.treeOf(root))
  const whole = trace.pathTo(focusOf(trace, root))
  const way = whole.length > LONGEST_WAY ? [...whole.slice(0, 4), ...whole.slice(4 - LONGEST_WAY)] : whole
  const kept = new Set(way)
  // Nearest to the failure first, so that the far ones are those left out.
  const waiting = way.toReversed().flatMap((call) => {
    const children = trace.childrenOf(call)
    const next = children.indexOf(whole[whole.indexOf(call) + 1])
    const count = way.length === 1 ? most / 2 : BEFORE
    return (next < 0 ? children : children.slice(0, next)).slice(-count).reverse()
  })
  for (let index = 0; index < waiting.length && kept.size < most; index++) {
    kept.add(waiting[index])
    waiting.push(...trace.childrenOf(waiting[index]).slice(-BELOW).reverse())
  }
  return kept
}
