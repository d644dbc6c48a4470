/** Where values are cut. `Infinity` lifts a limit. */
export interface Limits {
  /** Levels of nesting. Default: 8. */
  depth: number
  /** Entries of one array, object, Map, Set or Buffer. Default: 100. */
  items: number
  /** Characters: for the arguments together, for the result, and for the instance. Default: 8192. */
  length: number
}

/** The limits where no layer sets any. */
export const DEFAULT_LIMITS: Limits = { depth: 8, items: 100, length: 8192 }

/** The reader recurses, so even `depth: Infinity` has to end before the stack does: a level has about a kilobyte. */
export const MAX_DEPTH = 1000

/** A Proxy can make a chain of prototypes that never ends. */
export const LONGEST_CHAIN = 100
