// An ORM's error has the values that were bound to its query, under no name.
import { isObject, peek } from '../../core'
import { MOST_WORDS } from './bounds'
import type { Secrets } from './names'

/** Where the errors of ORMs and drivers keep those values. */
export const BOUND_KEY = /^(param(eter)?s|bind(ings)?|values|replacements)$/

/** The keys of an error that hold bound values, where its SQL names a secret column. */
export function boundKeysOf(error: unknown, { hidesCredentials, isSecret }: Secrets): string[] {
  const sql = peek(error, 'sql') ?? peek(error, 'query')
  if (!hidesCredentials || typeof sql !== 'string' || !sql.split(/\W+/, MOST_WORDS).some(isSecret!)) return []
  return Object.keys(error as object).filter((key) => BOUND_KEY.test(key) && isObject(peek(error, key)))
}
