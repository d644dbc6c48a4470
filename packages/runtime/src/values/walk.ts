import type { Limits } from '../config/types'
import { kindOf, read } from './kind'
import { CUT, cut, REDACTED, UNREADABLE } from './text'

/** The limits where no layer sets any. */
export const DEFAULT_LIMITS: Limits = { depth: 8, items: 100, length: 8192 }

/** Walks recurse, so even `depth: Infinity` has to end before the stack does. */
const MAX_DEPTH = 1000

/** Tells whether a name holds a secret. */
export type IsSecret = (name: string) => boolean

/** Takes one entry of a value. `key` is an index, a property's name, or any key of a Map. */
export type Visit = (item: any, key: any) => void

/**
 * One pass over one value, under the rules that every output has in common: limits, cycles, redaction,
 * and reads that may throw. It never writes to the value.
 */
export class Walk {
  /** How many more characters may be produced. It errs high, so that nothing that fits is cut. */
  room: number
  /** The objects that are being walked, outermost first. */
  readonly path: object[] = []
  /** Where in `path` the search for a cycle begins. */
  cycleStart = 0

  constructor(
    readonly limits: Limits,
    readonly isSecret?: IsSecret,
  ) {
    this.room = limits.length
  }

  /** Takes room for a text, and cuts what does not fit. */
  fit(text: string): string {
    const { room } = this
    this.room -= text.length
    return cut(text, room)
  }

  /** The marker that stands for an object which the walk may not go into. */
  barrier(value: object): string | false {
    const { path } = this
    for (let index = this.cycleStart; index < path.length; index++)
      if (path[index] === value) return '[Circular]'
    return path.length >= Math.min(this.limits.depth, MAX_DEPTH) && CUT
  }

  /** Goes one level into an object, or gives the marker that says why not. */
  into<Result>(value: object, visit: () => Result): Result | string {
    const { path } = this
    const marker = this.barrier(value)

    if (marker) return marker
    path.push(value)
    try {
      return visit()
    } finally {
      path.pop()
    }
  }

  /** Visits the items of an array or a typed array. */
  eachItem(list: ArrayLike<unknown>, visit: Visit, most = this.limits.items): void {
    const length = read(list, 'length')
    for (let index = 0; index < length; index++) {
      if (index >= most || this.room < 0) return visit(CUT, CUT)
      this.room--
      visit(read(list, index), index)
    }
  }

  /** Visits an object's own enumerable properties, or else all of the given `keys`. */
  eachProperty(object: object, visit: Visit, keys?: string[]): void {
    let most = keys ? Infinity : this.limits.items
    try {
      // Listing the keys of a long array or Buffer would take as long as printing it.
      const length = keys ?? read(object, 'length')
      if (typeof length === 'number' && length > most && /^(Array|Bytes|String)$/.test(kindOf(object))) {
        return this.eachItem(object as unknown[], visit)
      }
      keys ??= Object.keys(object)
    } catch {
      return visit(UNREADABLE, CUT)
    }
    for (const key of keys) {
      if (most-- < 1 || this.room < 0) return visit(CUT, CUT)
      const item = this.isSecret?.(key) ? REDACTED : read(object, key)
      // JSON leaves these out, so they take no room.
      if (item !== undefined && typeof item !== 'function') this.room -= key.length + 4
      visit(item, cut(key, this.limits.length))
    }
  }

  /** Visits the entries of a Map, or the items of a Set. */
  eachEntry(collection: Iterable<any>, isMap: boolean, visit: Visit): void {
    let count = 0
    try {
      for (const entry of collection) {
        if (count >= this.limits.items || this.room < 0) return visit(CUT, CUT)
        const [key, item] = isMap ? entry : [count, entry]
        count++
        this.room--
        visit(typeof key === 'string' && this.isSecret?.(key) ? REDACTED : item, key)
      }
    } catch {
      visit(UNREADABLE, CUT)
    }
  }
}
