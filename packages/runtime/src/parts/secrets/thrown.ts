// What a call throws carries that call's hidden texts with it.
import { type Hidden, isObject, peek, shared } from '../../core'
import { LONGEST_SOUGHT, MOST_RELATED, MOST_STRINGS } from './bounds'
import { hashOf } from './hidden'

/** A WeakMap cannot hold a thrown string, and a Map would keep its secret. So it is known by its hash. */
function hideInString(text: string, hidden: Hidden): void {
  const places = hidden
    .map((secret): [number, number] => [text.indexOf(secret.slice(0, LONGEST_SOUGHT)), secret.length])
    .filter(([at]) => at >= 0)
  if (!places.length) return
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

/** What was thrown, with its causes and the errors that it gathers. */
export function relatedErrors(thrown: unknown): Set<unknown> {
  const related = new Set([thrown])
  for (const error of related)
    for (const key of ['cause', 'errors', 'error', 'suppressed', 'originalError', 0, 1, 2, 3])
      if (related.size < MOST_RELATED) related.add(peek(error, key) || thrown)
  return related
}
