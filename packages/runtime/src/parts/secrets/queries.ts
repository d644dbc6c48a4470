// An ORM's error has the values that were bound to its query, under no name.
import { isObject, peek } from '../../core'
import type { Secrets } from './names'

/** Where the errors of ORMs and drivers keep those values. */
const BOUND_KEY = /^(param(eter)?s|bind(ings)?|values|replacements)$/

/** No more of a statement than this is looked at. */
const LONGEST_SQL = 10_000

/** The keys of an error that hold bound values, where its SQL names a secret column. */
export function boundKeysOf(error: unknown, { hidesCredentials, isSecret }: Secrets): string[] {
  const sql = peek(error, 'sql') ?? peek(error, 'query')
  if (!hidesCredentials || typeof sql !== 'string' || !sql.slice(0, LONGEST_SQL).split(/\W+/).some(isSecret!))
    return []
  return Object.keys(error as object).filter((key) => BOUND_KEY.test(key) && isObject(peek(error, key)))
}

/** Whether a key is one of those. */
export const isBoundKey = (error: unknown, key: string, secrets: Secrets): boolean =>
  BOUND_KEY.test(key) && boundKeysOf(error, secrets).includes(key)
