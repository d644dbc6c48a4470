// The texts that running calls have hidden. No call prints one, wherever it stands in the tree.
import { type Hidden, type RunningSecrets, shared } from '../../core'
import { SHORTEST_PART } from './hidden'
import { TextIndex } from './text-index'

/** What this release and later ones add to the shared state. */
interface Running extends RunningSecrets {
  /** The lists that such copies hold, and their texts. */
  indexed?: { lists: Set<Hidden>; texts: TextIndex }
  /** The index of format 4's runtime, which builds it anew when it is gone. */
  index?: undefined
}

/** Looking for each text of up to this many calls takes less time than the index. */
const FEW = 4
/** A call that never ends must not be kept for ever. */
const MOST_CALLS = 10_000

function createState(): Running {
  const { J: lists } = (shared.L$ ??= { J: new Set(), i$: new Set() })
  return (shared.runningSecrets = { lists, unsearched: new Set() })
}

const state = (): Running => shared.runningSecrets ?? createState()

/** Has no call print some texts, until they are released. */
export function hold(list: Hidden): void {
  const running = state()
  const { lists, texts } = (running.indexed ??= { lists: new Set(), texts: new TextIndex() })
  running.lists.add(list)
  running.index = undefined
  if (lists.has(list)) return
  lists.add(list)
  for (const text of list) texts.add(text)
  if (lists.size > MOST_CALLS) release(lists.values().next().value!)
}

/** Undoes that. */
export function release(list: Hidden): void {
  const running = state()
  running.lists.delete(list)
  running.index = undefined
  if (running.indexed?.lists.delete(list)) for (const text of list) running.indexed.texts.remove(text)
}

/** Has a call search its arguments as soon as any call writes. */
export function postpone(scope: { search(): unknown }): void {
  const { unsearched } = state()
  if (unsearched.add(scope).size > MOST_CALLS) unsearched.delete(unsearched.values().next().value!)
}

/** Undoes that. */
export const cancelSearch = (scope: { search(): unknown }): unknown => state().unsearched.delete(scope)

/** Has each such call search now. */
export function searchPostponed(): void {
  const { unsearched } = state()
  if (unsearched.size > 0) for (const scope of unsearched) scope.search()
}

/** Whether a running call has hidden any texts but these. */
export function othersHaveSecrets(own: Hidden | undefined): boolean {
  const { lists } = state()
  return lists.size > (own && lists.has(own) ? 1 : 0)
}

/** Of the texts of the running calls, those that a text may hold. A short one would hide another call's ordinary word. */
export function runningIn(text: string): string[] {
  const { lists, indexed } = state()
  const index = lists.size > FEW ? indexed : undefined
  // Those of an earlier release are in no index of ours.
  const others = lists.size === index?.lists.size ? [] : [...lists].filter((list) => !index?.lists.has(list))
  return [index?.texts.foundIn(text) ?? [], ...others].flat().filter((each) => each.length >= SHORTEST_PART)
}
