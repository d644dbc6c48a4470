// The one reader of values. It checks a value as it copies it, and the copy is plain data: bounded, without secrets,
// and ready for `JSON.stringify`. Nothing is written from the original, whose getters may answer otherwise next time.
import { partNamed } from '../parts'
import { isOffLimits, read } from './access'
import { isAlwaysSecret, redactText, searchCut } from './in-text'
import { prototypeOf } from './inspect'
import { viewOf } from './kinds'
import { MAX_DEPTH } from './limits'
import { type Fields, hasOwn, isFunction, isObject, put } from './objects'
import type { Rules } from './rules'
import { CUT, cut, PROXY, REDACTED, UNREADABLE } from './text'

/** Where a value stands in its holder. `undefined` means that its class is written before it. */
export type Key = string | number | undefined

/** The snapshot of one object. */
export interface Shown {
  source: object
  key: Key
  /** What is shown for the source: itself, or what its kind has put in its place. */
  view: unknown
  /** The copy of that view: a list, a record, or a value that is no object. */
  data: unknown
  /** Of the source. */
  prototype: object | null | undefined
  /** The object that it stands in. */
  holder: Shown | undefined
  /** Where the reader records: the items of a list, each key of a record and its value, or a Date's time. */
  entries: unknown[] | undefined
  /** The object that was recorded before it. */
  previous: Shown | undefined
  /** Whether the view is a text that stands for the whole object, class and all. */
  isMarker?: boolean
  /** Whether the view comes from a `toJSON` or a `serializer`. */
  isReplaced?: boolean
  /** Set by a kind that has chosen the fields itself, so that `limits.items` does not cut them. */
  isDigest?: boolean
  /** Set by a kind that has made the reader strict, where some fields are exempt from that. */
  exempt?: string[]
}

/** Gives what a copy holds for one item of an object. */
export type TakeItem = (item: unknown, key: Key, holder: Shown) => unknown

/** A text without what is always hidden in a request or an error's fields. */
const strictText = (text: string): string => redactText(text, isAlwaysSecret, true)

/** One pass over some values: how deep it is, and how much room is left. It never writes to a value. */
export class Reader {
  /** How many more characters may be produced. It errs high, so that nothing that fits is cut. */
  room: number
  /** Whether this is inside a request, the fields of an error, or the like, where more names are secret. */
  isStrict = false
  /** The innermost object that is being read, and how many there are. */
  current: Shown | undefined = undefined
  level = 0
  /** The level at which the search for a cycle stops. */
  cycleStart = 0
  /** Whether it keeps what it finds in each object. It stops at one that it does not read whole and as it is. */
  isRecording = false
  /** The last object of which it has done so. */
  lastRecorded: Shown | undefined = undefined
  private lastAsked: object | undefined = undefined
  private lastPrototype: object | null | undefined = undefined
  /** The receiver, while it is being read as such. */
  declare receiver?: object
  /** Whether a copy has the keys that hold `undefined`. */
  declare keepsUndefined?: boolean

  constructor(public rules: Rules) {
    this.room = rules.length
  }

  /** Present where the copy is no line's: the fields that an error begins with, if they are not a line's. */
  errorHead?(error: object): Fields | undefined

  /** An object's prototype. A writer asks for it just before the reader does, and the engine is slow to tell. */
  prototypeOf(value: object): object | null | undefined {
    if (value !== this.lastAsked) this.lastPrototype = prototypeOf((this.lastAsked = value))
    return this.lastPrototype
  }

  /** A text without its secrets. */
  clean(text: string): string {
    const { redaction, length } = this.rules
    if (redaction) return redaction.clean(text, this)
    if (!this.isStrict) return text
    return text.length > length ? searchCut(text.slice(0, length), strictText) : strictText(text)
  }

  /** Takes room for a text, and cuts what does not fit. Unless it `isClean`, it may hold secrets. */
  fit(text: string, isClean?: boolean): string {
    const { room } = this
    if (!isClean) text = this.clean(text)
    this.room -= text.length
    return cut(text, room)
  }

  /** The value of a field, or the marker for a secret. */
  field(record: object, key: string): unknown {
    const { redaction } = this.rules
    if (redaction) return redaction.field(record, key, this)
    return this.isStrict && isAlwaysSecret(key) ? REDACTED : read(record, key)
  }

  /** What an object is shown as. `isFinal` is given for what stands in for the source: whether its `toJSON` is spent. */
  view(value: object, shown: Shown, isFinal?: boolean): unknown {
    const given = this.rules.standIn?.(value, shown, this, isFinal)
    return given === undefined ? viewOf(value, shown, this, isFinal) : given
  }

  /** The copy of any value. */
  copy(value: unknown, key: Key): unknown {
    if (!isObject(value)) return this.leaf(value)
    const snapshot = this.snapshot(value, key)
    return typeof snapshot === 'string' ? snapshot : snapshot.data
  }

  /** The snapshot of an object, or a marker in its place. With `takeItem`, the copy holds what that makes of each item. */
  snapshot(value: object, key: Key, takeItem?: TakeItem): Shown | string {
    const { rules, level, current: holder, isStrict } = this
    if (!rules.depth) return CUT
    if (isOffLimits(value)) return PROXY
    const shown: Shown = {
      source: value,
      key,
      view: undefined,
      data: undefined,
      prototype: this.prototypeOf(value),
      holder,
      entries: undefined,
      previous: this.lastRecorded,
    }
    try {
      this.current = shown
      this.level++
      let isList: boolean
      try {
        shown.view = this.view(value, shown)
        if (value === this.receiver)
          shown.view = partNamed('instances')?.withOwnFields(shown, this) ?? shown.view
        // An array whose class is written before it is shown by its fields, as class-logger does.
        isList = Array.isArray(shown.view) && (shown.view !== value || key !== undefined)
        if (this.isRecording) record(this, shown)
      } catch {
        return lose(this, UNREADABLE)
      }
      if (!isObject(shown.view)) {
        shown.data = this.leaf(shown.view)
        return shown.isMarker ? (shown.data as string) : shown
      }
      for (let outer = holder!, at = level; at > this.cycleStart; outer = outer.holder!, at--)
        if (outer.source === value) return lose(this, '[Circular]')
      if (level >= rules.depth || level >= MAX_DEPTH) return lose(this, CUT)
      if (isList) copyItems(this, shown, takeItem)
      else copyFields(this, shown, isStrict, takeItem)
      return shown
    } finally {
      this.current = holder
      this.level = level
      this.isStrict = isStrict
    }
  }

  /** The copy of a value that is no object. It is `undefined` for what JSON leaves out. */
  leaf(value: unknown): unknown {
    if (typeof value === 'string') return this.fit(value)
    if (typeof value === 'bigint') return this.fit('' + value)
    if (typeof value !== 'number' && typeof value !== 'boolean' && value !== null) return undefined
    this.room -= ('' + value).length
    return value
  }
}

function record(reader: Reader, shown: Shown): void {
  const { source, view, prototype } = shown
  const isDate = prototype === Date.prototype
  if (view !== source && !isDate) return void (reader.isRecording = false)
  shown.entries = isDate ? [(source as Date).getTime()] : []
  reader.lastRecorded = shown
}

function copyItems(reader: Reader, shown: Shown, takeItem: TakeItem | undefined): void {
  const list = shown.view as unknown[]
  const items: unknown[] = (shown.data = [])
  let before: unknown
  for (let index = 0, length = read(list, 'length') as number; index < length; index++) {
    if (index >= reader.rules.items || reader.room-- < 0) return void items.push(lose(reader, CUT))
    const given = read(list, index)
    const item = reader.rules.redaction
      ? reader.rules.redaction.item(given, before, index, shown, reader)
      : given
    shown.entries?.push(given)
    items.push(takeItem ? takeItem(item, index, shown) : reader.copy(item, index))
    before = given
  }
}

function copyFields(reader: Reader, shown: Shown, wasStrict: boolean, takeItem: TakeItem | undefined): void {
  const { isStrict } = reader
  const fields = shown.view as Fields
  const copy: Fields = (shown.data = {})
  let count = 0
  try {
    for (const key in fields) {
      if (!hasOwn(fields, key)) continue
      if ((count++ >= reader.rules.items && !shown.isDigest) || reader.room < 0)
        return void (copy[CUT] = lose(reader, CUT))
      if (shown.exempt) reader.isStrict = shown.exempt.includes(key) ? wasStrict : isStrict
      const isPassed = passesKey(reader, key)
      const name = isPassed ? key : lose(reader, nameOf(reader, key, copy))
      // With `fields[key]` here, an empty object with no prototype has V8 optimise this loop over and over.
      const item = isPassed ? read(fields, key) : reader.field(fields, key)
      shown.entries?.push(key, item)
      if (item !== undefined && !isFunction(item)) reader.room -= name.length + 4
      const data = takeItem ? takeItem(item, name, shown) : reader.copy(item, name)
      if (data !== undefined || (reader.keepsUndefined && item === undefined && !shown.isDigest))
        put(copy, name, data)
    }
  } catch {
    copy[CUT] = lose(reader, UNREADABLE)
  }
}

/** Passes on a text that stands for what has not been read as it is. */
function lose(reader: Reader, text: string): string {
  reader.isRecording = false
  return text
}

/** Whether a key can be shown, and its value read, as they are. */
function passesKey(reader: Reader, key: string): boolean {
  const { redaction, passive, length } = reader.rules
  return !passive && key.length <= length && (redaction?.passesKey(key, reader) ?? !reader.isStrict)
}

/** Two keys can read the same once they are cut or hidden. The later gets a number. */
function nameOf(reader: Reader, key: string, copy: Fields): string {
  const name = cut(reader.clean(key), reader.rules.length)
  return name !== key && name in copy ? `${name}#${Object.keys(copy).length}` : name
}
