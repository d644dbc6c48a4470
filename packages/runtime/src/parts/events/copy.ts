// Writes a snapshot as a copy that holds only what JSON can.
import {
  CUT,
  errorType,
  type Fields,
  hasOwn,
  isClientError,
  isFunction,
  isObject,
  isPlain,
  leafText,
  put,
  read,
  Reader,
  type Rules,
  type Shown,
  tagOf,
  typeOf,
} from '../../core'
import { ownCopy } from '../own-copy'

/** Reads the values of one event, and makes their copies. */
export class EventReader extends Reader {
  /** Whether a copy has lost something that `classes` has to say. */
  isBlurred = false

  /** With `classNames`, it takes the class of each instance by its copy, and copies keep what is `undefined`. */
  constructor(
    rules: Rules,
    readonly classNames?: WeakMap<object, string>,
  ) {
    super(rules)
  }

  override errorHead(error: object): Fields {
    const name = read(error, 'name')
    const head: Fields = { type: errorType(error) }
    if (name !== head.type && typeof name === 'string' && name) head.name = name
    for (const key of ['message', 'stack', 'code', 'cause']) head[key] = read(error, key)
    if (isClientError(error) && !hasOwn(error, 'status')) {
      const response = read(error, 'response')
      head.status = read(error, 'status') ?? read(response, 'status') ?? read(response, 'statusCode')
    }
    return head
  }

  /** The snapshot of an argument or a result, with all the room. */
  read(value: unknown): unknown {
    this.room = this.rules.length
    // At the top, a function is named and not dropped.
    if (isFunction(value)) return this.rules.depth ? this.fit(leafText(value)) : CUT
    return this.snapshot(value, '')
  }

  /** The copy of such a snapshot. */
  copyWhole(snapshot: unknown): unknown {
    if (typeof snapshot !== 'symbol') return this.copy(snapshot)
    this.isBlurred = true
    return this.rules.depth ? this.fit(leafText(snapshot)) : CUT
  }

  /** What stands for a number that JSON does not have, or for an invalid Date. */
  protected unrepresentable(word: string): unknown {
    return word
  }

  /** As in JSON, it is `undefined` for a function or a symbol. */
  private copy(snapshot: unknown): unknown {
    if (typeof snapshot === 'string') return ownCopy(snapshot)
    if (typeof snapshot === 'boolean' || snapshot === null) return snapshot
    if (isObject(snapshot)) return this.copyObject(snapshot as Shown)
    if (typeof snapshot === 'number' && isFinite(snapshot) && !Object.is(snapshot, -0)) return snapshot
    this.isBlurred = true
    if (typeof snapshot === 'number') return snapshot === 0 ? 0 : this.unrepresentable(`${snapshot}`)
    return typeof snapshot === 'bigint' ? `${snapshot}` : undefined
  }

  private copyObject({ source, view, names, items, isDigest }: Shown): unknown {
    if (items === undefined) {
      this.isBlurred = true
      return view === null && tagOf(source) === 'Date'
        ? this.unrepresentable('Invalid Date')
        : this.copy(view)
    }
    const copy = names === undefined ? [] : {}
    for (let index = 0; index < items.length; index++) {
      // A digest has its keys whether its source had them or not.
      if (isDigest && items[index] === undefined) continue
      const item = this.copy(items[index])
      if (names === undefined) (copy as unknown[]).push(item ?? null)
      else if (item !== undefined || (this.classNames && items[index] === undefined))
        put(copy, names[index], item)
    }
    // An error, or what may be taken for one.
    if ('message' in copy && 'type' in copy) this.isBlurred = true
    if (this.classNames && !isPlain(source)) this.classNames.set(copy, typeOf(source))
    return copy
  }
}

/** A value as JSON-safe data. */
export function eventValue(rules: Rules, value: unknown): unknown {
  const reader = new EventReader(rules)
  return reader.copyWhole(reader.read(value))
}
