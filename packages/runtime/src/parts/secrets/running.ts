// The texts that running calls have hidden. No call prints one, wherever it stands in the tree.
import { type Hidden, type RunningSecrets, shared } from '../../core'
import { MOST_CALLS, SHORTEST_PART } from './bounds'
import { countTexts, foundIn } from './text-index'

/** The index of format 4's runtime, which builds it anew when it is gone. */
type Running = RunningSecrets & { index?: undefined }

/** The lists that this copy holds. Their texts are indexed only once another call looks for them. */
const ownLists = /* @__PURE__ */ new Set<Hidden>()
const unindexed = /* @__PURE__ */ new Set<Hidden>()

/** The lists of all copies, and the calls that have not searched their arguments yet. */
export const running = (): Running =>
  (shared.runningSecrets ??= {
    lists: (shared.L$ ??= { J: new Set(), i$: new Set() }).J,
    unsearched: new Set(),
  })

/** Has no call print some texts, until they are released. */
export function hold(list: Hidden | undefined): void {
  if (!list || ownLists.has(list)) return
  running().lists.add(list)
  running().index = undefined
  unindexed.add(list)
  if (ownLists.add(list).size > MOST_CALLS) release(ownLists.values().next().value)
}

/** Undoes that. */
export function release(list: Hidden | undefined): void {
  if (!list || !ownLists.delete(list)) return
  running().lists.delete(list)
  running().index = undefined
  if (!unindexed.delete(list)) countTexts(list, -1)
}

/** A call that has not searched its arguments yet. */
interface Searcher {
  search(): unknown
}

/** The last such call. Most end before the next begins, and putting each into a Set costs more than the call. */
let latest: Searcher | undefined

/** Stands for that one in the Set. */
const LATEST: Searcher = {
  search() {
    cancelSearch(LATEST)
    latest?.search()
  },
}

/** Has a call search its arguments as soon as any call writes. */
export function postpone(scope: Searcher): void {
  const { unsearched } = running()
  if (latest && unsearched.add(latest).size > MOST_CALLS) unsearched.delete(unsearched.values().next().value!)
  unsearched.add(LATEST)
  latest = scope
}

/** Undoes that. */
export function cancelSearch(scope: Searcher): void {
  if (scope === latest) latest = undefined
  else running().unsearched.delete(scope)
}

/** Of the texts of the running calls, those that a text may hold. A short one would hide another call's ordinary word. */
export function runningIn(text: string): string[] {
  for (const list of unindexed) if (unindexed.delete(list)) countTexts(list, 1)
  const { lists } = running()
  const others = lists.size > ownLists.size ? [...lists].filter((list) => !ownLists.has(list)) : []
  return [...foundIn(text), ...others].flat().filter((each) => each.length >= SHORTEST_PART)
}
