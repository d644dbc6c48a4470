import type { Walk } from './walk'

/** What a line shows of an error, in this order. */
export const ERROR_KEYS = ['code', 'message', 'name', 'stack', 'cause']

/** Those keys, and after them the ones that the program added to the error. */
export function allErrorKeys(walk: Walk, error: object): string[] {
  return [...new Set([...ERROR_KEYS, ...Object.keys(error).slice(0, walk.limits.items)])]
}
