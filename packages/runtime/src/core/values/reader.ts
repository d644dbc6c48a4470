// The one reader of values. It makes a snapshot: bounded, and without secrets. Writers turn that into a line, JSON or
// a tree, and decide nothing.
import { isOffLimits, read, type Restraints } from './access'
import type { Limits } from './limits'
import { type Fields, isFunction, isObject } from './objects'
import { CUT, cut, UNREADABLE } from './text'

/** Where a value stands in its holder. `undefined` means that its class is written before it. */
export type Key = string | number | undefined

/** What a snapshot holds of one object. Any other value stands for itself, and a marker is a string. */
export interface Shown {
  source: object
  key: Key
  /** What is shown for the source: itself, or what its kind has put in its place. */
  view: unknown
  /** Of a view that is a record: the name of each item. */
  names: string[] | undefined
  /** Of a view that is a list or a record: what it holds. */
  items: unknown[] | undefined
  /** Set by a kind whose view is a text that stands for the whole object, class and all. */
  isMarker?: boolean
  /** Set by a kind that has chosen the fields itself, so that `limits.items` does not cut them. */
  isDigest?: boolean
  /** Set by a kind that has made the reader strict, where some fields are exempt from that. */
  exempt?: string[]
}

/** All that a config, the linked parts and one call say about values. */
export interface Rules extends Limits, Restraints {
  /** What an object is shown as. `isFinal` is given for what stands in for the source: whether its `toJSON` is spent. */
  view(value: object, shown: Shown, reader: Reader, isFinal?: boolean): unknown
  /** A text without its secrets. */
  clean(text: string, reader: Reader): string
  /** Whether a field's name can be shown, and its value read, with no more ado. */
  isUsualKey(key: string, reader: Reader): boolean
  /** The value of any other field, or the marker for a secret. */
  field(record: object, key: string, reader: Reader): unknown
  /** The same for an item of a list. */
  item?(item: unknown, list: Shown, reader: Reader): unknown
}

/** Gives what a snapshot holds for one item of an object. */
export type TakeItem = (item: unknown, key: Key, holder: Shown) => unknown

/** The reader recurses, so even `depth: Infinity` has to end before the stack does: a level has about a kilobyte. */
const MAX_DEPTH = 1000

/** One pass over one value: how deep it is, and how much room is left. It never writes to the value. */
export class Reader {
  /** How many more characters may be produced. It errs high, so that nothing that fits is cut. */
  room: number
  /** Whether this is inside a request, the fields of an error, or the like, where more names are secret. */
  isStrict = false
  /** Its first `level` items are the objects that are being read, outermost first. */
  readonly path: object[] = []
  level = 0
  /** Where in `path` the search for a cycle begins. */
  cycleStart = 0

  constructor(readonly rules: Rules) {
    this.room = rules.length
  }

  /** Present where the snapshot is no line's: the fields that an error begins with, if they are not a line's. */
  errorHead?(error: object): Fields | undefined

  /** Takes room for a text, and cuts what does not fit. */
  take(text: string): string {
    const { room } = this
    this.room -= text.length
    return cut(text, room)
  }

  /** The same for a text that may hold secrets. */
  fit(text: string): string {
    return this.take(this.rules.clean(text, this))
  }

  /** The snapshot of a value. With `takeItem`, it holds what that makes of each item. */
  snapshot(value: unknown, key: Key, takeItem?: TakeItem): unknown {
    if (!isObject(value)) return this.leaf(value)
    const { rules, level, path, isStrict } = this
    if (!rules.depth) return CUT
    if (ON_SERVER && isOffLimits(value)) return '[Proxy]'
    const shown: Shown = { source: value, key, view: UNREADABLE, names: undefined, items: undefined }
    try {
      path[this.level++] = value
      let isList: boolean
      try {
        shown.view = rules.view(value, shown, this)
        // An array whose class is written before it is shown by its fields, as class-logger does.
        isList = Array.isArray(shown.view) && (shown.view !== value || key !== undefined)
      } catch {
        return UNREADABLE
      }
      if (!isObject(shown.view)) {
        shown.view = this.leaf(shown.view)
        return shown.isMarker ? shown.view : shown
      }
      if (path.indexOf(value, this.cycleStart) < level) return '[Circular]'
      if (level >= rules.depth || level >= MAX_DEPTH) return CUT
      if (isList) this.readItems(shown, takeItem)
      else this.readFields(shown, isStrict, takeItem)
      return shown
    } finally {
      this.level = level
      this.isStrict = isStrict
    }
  }

  /** The snapshot of a value that is no object. */
  protected leaf(value: unknown): unknown {
    if (typeof value === 'string' || typeof value === 'bigint') {
      const text = this.fit(`${value}`)
      return text === `${value}` ? value : text
    }
    if (typeof value === 'number' ? isFinite(value) : typeof value === 'boolean' || value === null)
      this.room -= `${value}`.length
    return value
  }

  private readItems(shown: Shown, takeItem: TakeItem | undefined): void {
    const items: unknown[] = (shown.items = [])
    for (let index = 0, length = read(shown.view, 'length') as number; index < length; index++) {
      if (index >= this.rules.items || this.room-- < 0) return void items.push(CUT)
      let item = read(shown.view, index)
      if (this.rules.item) item = this.rules.item(item, shown, this)
      items.push(takeItem ? takeItem(item, index, shown) : this.snapshot(item, index))
    }
  }

  private readFields(shown: Shown, wasStrict: boolean, takeItem: TakeItem | undefined): void {
    const { rules, isStrict } = this
    const record = shown.view as Fields
    const names: string[] = (shown.names = [])
    const items: unknown[] = (shown.items = [])
    let last: string | undefined
    try {
      for (const key of Object.keys(record)) {
        if ((items.length >= rules.items && !shown.isDigest) || this.room < 0) {
          last = CUT
          break
        }
        if (shown.exempt) this.isStrict = shown.exempt.includes(key) ? wasStrict : isStrict
        const isUsual = rules.isUsualKey(key, this)
        const name = isUsual ? key : cut(rules.clean(key, this), rules.length)
        let item: unknown = UNREADABLE
        try {
          item = isUsual ? record[key] : rules.field(record, key, this)
        } catch {
          // Only this field is lost.
        }
        if (item !== undefined && !isFunction(item)) this.room -= name.length + 4
        items.push(takeItem ? takeItem(item, key, shown) : this.snapshot(item, key))
        names.push(name)
      }
    } catch {
      last = UNREADABLE
    }
    if (!last) return
    names.push(CUT)
    items.push(last)
  }
}
