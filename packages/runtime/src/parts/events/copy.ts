// Copies the values of an event. They hold only what JSON can.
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
  ownCopy,
  read,
  Reader,
  type Rules,
  type Shown,
  tagOf,
  typeOf,
} from '../../core'

/** Where a value stands in its event: the position of an argument, or the key that holds it. */
export type Place = number | 'result' | 'error' | 'instance'

/** Reads the values of one event. */
export class EventReader extends Reader {
  /** With `classNames`, it takes the class of each instance by its copy, and copies keep what is `undefined`. */
  constructor(
    rules: Rules,
    readonly classNames?: WeakMap<object, string>,
  ) {
    super(rules)
    this.keepsUndefined = !!classNames
  }

  /** Present in the reader of the part `marks`: is told of each value, after those inside it. */
  protected copied?(value: unknown, key: Key, shown: Shown | undefined, copy: unknown): void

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
  copyWhole(value: unknown, _place?: Place): unknown {
    this.room = this.rules.length
    const copy = isFunction(value) ? undefined : this.copy(value, '')
    if (!isFunction(value) && typeof value !== 'symbol') return copy
    return this.rules.depth ? this.fit(leafText(value)) : CUT
  }

  override copy(value: unknown, key: Key): unknown {
    const shown = isObject(value) ? this.snapshot(value, key) : undefined
    if (typeof shown === 'string') return shown
    const copy = shown ? finish(this, shown) : this.leaf(value)
    this.copied?.(value, key, shown, copy)
    return copy === undefined && typeof key === 'number' ? null : copy
  }

  override leaf(value: unknown): unknown {
    const copy = super.leaf(value)
    if (typeof copy === 'string') return ownCopy(copy)
    if (typeof copy !== 'number') return copy
    return isFinite(copy) ? copy || 0 : this.unrepresentable(`${copy}`)
  }

  /** What stands for a number that JSON does not have, or for an invalid Date. */
  unrepresentable(word: string): unknown {
    return word
  }
}

/** A value as JSON-safe data. */
export const eventValue = (rules: Rules, value: unknown): unknown => new EventReader(rules).copyWhole(value)

function finish(reader: EventReader, { source, data }: Shown): unknown {
  if (reader.classNames && isObject(data) && !isPlain(source)) reader.classNames.set(data, typeOf(source))
  return data === null && tagOf(source) === 'Date' ? reader.unrepresentable('Invalid Date') : data
}
