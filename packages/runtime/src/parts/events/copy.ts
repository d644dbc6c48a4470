// Copies the values of an event. They hold only what JSON can, and the reader notes where that has blurred one.
import {
  CUT,
  errorType,
  type Fields,
  hasOwn,
  isClientError,
  isFunction,
  isObject,
  isPlain,
  type Key,
  leafText,
  read,
  Reader,
  type Rules,
  type Shown,
  tagOf,
  typeOf,
} from '../../core'
import { ownCopy } from '../own-copy'

/** Where a value stands in its event: the position of an argument, or the key that holds it. */
export type Place = number | 'result' | 'error' | 'instance'

/** A value whose copy may say less than it did: `NaN`, `undefined`, a Date, an error. */
export interface Blur {
  place: Place
  /** The object that it stands in, unless it is a whole argument or result. */
  holder: Shown | undefined
  key: Key
  value: unknown
  /** Present for an object. */
  shown: Shown | undefined
}

/** An object can have any number of keys that hold `undefined`, since those take no room. */
const MOST_BLURS = 1000

const survivesJson = (value: unknown): boolean =>
  typeof value === 'number'
    ? isFinite(value) && !Object.is(value, -0)
    : typeof value === 'boolean' || value === null

/** Reads the values of one event. */
export class EventReader extends Reader {
  /** Each before those inside it. */
  readonly blurs: Blur[] = []
  private place: Place = 0

  /** With `classNames`, it takes the class of each instance by its copy, and copies keep what is `undefined`. */
  constructor(
    rules: Rules,
    readonly classNames?: WeakMap<object, string>,
  ) {
    super(rules)
    this.keepsUndefined = !!classNames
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

  /** The copy of an argument or a result, with all the room. There a function or a symbol is named, and not dropped. */
  copyWhole(value: unknown, place: Place = 0): unknown {
    this.room = this.rules.length
    this.place = place
    const copy = isFunction(value) ? undefined : this.copy(value, '')
    if (!isFunction(value) && typeof value !== 'symbol') return copy
    return this.rules.depth ? this.fit(leafText(value)) : CUT
  }

  override copy(value: unknown, key: Key): unknown {
    if (typeof value === 'string' || survivesJson(value)) return this.leaf(value)
    const count = this.blurs.length
    const shown = isObject(value) ? this.snapshot(value, key) : undefined
    if (typeof shown === 'string') return shown
    const copy = shown ? this.finish(shown) : this.leaf(value)
    if (count < MOST_BLURS && this.isBlurred(value, copy)) {
      this.blurs.splice(count, 0, { place: this.place, holder: this.current, key, value, shown })
    }
    return copy === undefined && typeof key === 'number' ? null : copy
  }

  override leaf(value: unknown): unknown {
    const copy = super.leaf(value)
    if (typeof copy === 'string') return ownCopy(copy)
    if (typeof copy !== 'number') return copy
    return isFinite(copy) ? copy || 0 : this.unrepresentable(`${copy}`)
  }

  /** What stands for a number that JSON does not have, or for an invalid Date. */
  protected unrepresentable(word: string): unknown {
    return word
  }

  private finish({ source, data }: Shown): unknown {
    if (this.classNames && isObject(data) && !isPlain(source)) this.classNames.set(data, typeOf(source))
    return data === null && tagOf(source) === 'Date' ? this.unrepresentable('Invalid Date') : data
  }

  private isBlurred(value: unknown, copy: unknown): boolean {
    // A digest has its keys whether its source had them or not.
    if (value === undefined) return !this.current?.isDigest
    // An error, or what may be taken for one.
    return !isObject(copy) || ('message' in copy && 'type' in copy) || !!this.classNames?.has(copy)
  }
}

/** A value as JSON-safe data. */
export const eventValue = (rules: Rules, value: unknown): unknown => new EventReader(rules).copyWhole(value)
