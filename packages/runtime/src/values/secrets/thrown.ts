// What a call throws carries that call's hidden texts with it.
import { shared } from '../../shared'
import { peek } from '../access'
import { isObject } from '../objects'
import { type Hidden, joinHidden, LONGEST_SOUGHT, MOST_HIDDEN } from './hidden'

/** How many thrown strings may be on their way up at once. */
const MOST_STRINGS = 1000

/** A string has no end of life to wait for. So it is known by its FNV-1a hash, and none of its text is kept. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash
}

function hideInString(text: string, hidden: Hidden): void {
  const places = hidden
    .map((secret): [number, number] => [text.indexOf(secret.slice(0, LONGEST_SOUGHT)), secret.length])
    .filter(([at]) => at >= 0)
  if (places.length === 0) return
  const known = (shared.hiddenInStrings ??= new Map())
  known.set(hashOf(text), places)
  if (known.size > MOST_STRINGS) known.delete(known.keys().next().value)
}

/** Has what was thrown keep some texts hidden: an object for as long as it lives. */
export function hideIn(thrown: unknown, hidden: Hidden | undefined): void {
  if (!hidden) return
  if (typeof thrown === 'string') hideInString(thrown, hidden)
  else if (isObject(thrown)) (shared.hiddenInErrors ??= new WeakMap()).set(thrown, hidden)
}

/** What was hidden in the calls that have thrown this very value. */
export const carriedBy = (value: unknown): Hidden | undefined =>
  typeof value === 'string'
    ? shared.hiddenInStrings?.get(hashOf(value))?.map(([at, length]) => value.slice(at, at + length))
    : shared.hiddenInErrors?.get(value as object)

/** The same for an error together with its causes. */
export function hiddenIn(error: unknown): Hidden | undefined {
  if (!shared.hiddenInErrors && !shared.hiddenInStrings) return undefined
  let hidden: Hidden | undefined
  const related = [error]
  for (let index = 0; index < related.length && index < MOST_HIDDEN; index++) {
    const each = related[index]
    hidden = joinHidden(hidden, carriedBy(each))
    for (const key of ['cause', 'errors', 'error', 'suppressed', 'originalError', 0, 1, 2, 3]) {
      const next = peek(each, key)
      if (next && !related.includes(next)) related.push(next)
    }
  }
  return hidden
}
