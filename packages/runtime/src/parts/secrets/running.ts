// The texts that running calls have hidden. No call prints one, wherever it stands in the tree.
import { shared } from '../../core'
import { type Hidden, LONGEST_SOUGHT, SHORTEST_PART } from './hidden'

interface Searcher {
  search(): unknown
}

interface Running {
  /** The lists of the calls, oldest first. */
  lists: Set<Hidden>
  /** Their texts, by the hash of the last characters that are sought. Only a server has so many that it needs this. */
  index?: Map<number, string[]>
  /** The scopes of the calls that have not searched their arguments yet. */
  unsearched: Set<Searcher>
}

declare module '../../core/shared' {
  interface SharedState {
    runningSecrets?: Running
  }
}

/** Looking for each text of up to this many calls takes less time than the index. */
const FEW = 4
/** A call that never ends must not be kept for ever. */
const MOST_CALLS = 10_000

/** That state. */
export const running = (): Running => (shared.runningSecrets ??= { lists: new Set(), unsearched: new Set() })

function hashAt(text: string, end: number): number {
  let hash = 0
  for (let at = end - SHORTEST_PART; at < end; at++) hash = (hash << 7) ^ text.charCodeAt(at)
  return hash
}

function updateIndex(list: Hidden, isAdded: boolean): void {
  const { index } = running()
  for (const text of index ? list : []) {
    const hash = hashAt(text, Math.min(text.length, LONGEST_SOUGHT))
    const texts = index!.get(hash) ?? []
    if (isAdded) texts.push(text)
    else texts.splice(texts.indexOf(text), 1)
    if (texts.length > 0) index!.set(hash, texts)
    else index!.delete(hash)
  }
}

/** Has no call print some texts, until they are released. */
export function hold(list: Hidden): void {
  const { lists } = running()
  lists.add(list)
  if (ON_SERVER) updateIndex(list, true)
  if (lists.size > MOST_CALLS) release(lists.values().next().value)
}

/** Undoes that. */
export function release(list: Hidden | undefined): void {
  const state = running()
  if (!state.lists.delete(list!) || !ON_SERVER) return
  if (state.lists.size === 0) state.index = undefined
  updateIndex(list!, false)
}

/** Has a call search its arguments as soon as any call writes. Only a server has queues that mix up trees. */
export function postpone(scope: Searcher): void {
  const { unsearched } = running()
  if (unsearched.add(scope).size > MOST_CALLS) unsearched.delete(unsearched.values().next().value!)
}

/** Those of the index that a text may hold. */
function indexedIn(text: string): string[][] {
  const state = running()
  if (!state.index) {
    state.index = new Map()
    for (const list of state.lists) updateIndex(list, true)
  }
  const found = new Set<string[]>()
  for (let end = SHORTEST_PART; end <= text.length; end++) {
    const texts = state.index.get(hashAt(text, end))
    if (texts) found.add(texts)
  }
  return [...found].map((texts) => [...new Set(texts)])
}

/** Of the texts of the running calls, those that a text may hold. A short one would hide another call's ordinary word. */
export function runningIn(text: string): string[] {
  const { lists } = running()
  const candidates = ON_SERVER && lists.size > FEW ? indexedIn(text) : [...lists]
  return candidates.flat().filter((each) => each.length >= SHORTEST_PART)
}
