// Copies a value for a formatter: an instance keeps its class, and holds only what the reading shows.
import {
  CUT,
  define,
  entryValue,
  firstItems,
  isFunction,
  isObject,
  isOffLimits,
  isPlain,
  type Key,
  markAsOurs,
  prototypeOf,
  read,
  Reader,
  type Rules,
  type Shown,
  tagOf,
} from '../../core'

/** Whether an object is a Map that is shown by its entries, and has no form of its own. */
const isBareMap = ({ source, isMarker, isReplaced }: Shown): boolean =>
  !isMarker && !isReplaced && tagOf(source) === 'Map'

class DataReader extends Reader {
  override keepsUndefined = true

  /** An error keeps its own fields, for a formatter that shows them. */
  override errorHead(): undefined {}

  override view(value: object, shown: Shown, isFinal?: boolean): unknown {
    const view = super.view(value, shown, isFinal)
    if (!isBareMap(shown)) return view
    if (value === this.receiver && Object.keys(value).length > 0) return view
    // As a list of pairs, so that a key is copied as a value and not as a name.
    return (firstItems(value, this) as unknown[][]).map((pair) => [pair[0], entryValue(pair, this)])
  }

  override leaf(value: unknown): unknown {
    const { rules } = this
    if (typeof value === 'string') {
      const text = this.clean(value)
      // A formatter may leave a long text out, as it may a stack, and must still find what comes after it.
      this.room -= Math.min(text.length, rules.length >> 3)
      return text
    }
    if (typeof value === 'symbol' && this.clean(String(value)) !== String(value))
      return this.clean(String(value))
    return isFunction(value) ? (rules.depth ? withoutProperties(value) : CUT) : value
  }

  override copy(value: unknown, key: Key): unknown {
    if (!isObject(value)) return this.leaf(value)
    const isListed = key === undefined && isPlain(value) && tagOf(value) === 'Array'
    const snapshot = this.snapshot(value, isListed ? NAMED_ITEMS : key, copyItem.bind(this))
    return typeof snapshot === 'string' ? snapshot : copyOf(snapshot, this.rules)
  }
}

/** A line names the class of each item of an array that it prints as a list, and of each instance in an instance. */
function copyItem(this: Reader, item: unknown, key: Key, holder: Shown): unknown {
  const { view, source } = holder
  if (Array.isArray(view) && isBareMap(holder))
    return [this.copy((item as unknown[])[0], ''), this.copy((item as unknown[])[1], '')]
  const isField = holder.key === undefined && !isPlain(source) && !isPlain(item)
  return this.copy(item, view === source && (holder.key === NAMED_ITEMS || isField) ? undefined : key)
}

/** The key of an array that a line prints as a list. */
const NAMED_ITEMS = -1

/** A function's properties may hold secrets. */
function withoutProperties(fn: object): unknown {
  try {
    if (!isOffLimits(fn) && !Object.keys(fn).length) return fn
    const given = read(fn, 'name')
    const name = typeof given === 'string' ? given : ''
    return { [name]() {} }[name]
  } catch {
    return () => {}
  }
}

/** A bounded copy without secrets. The default formatter prints it as it would print the value. */
export function dataCopy(rules: Rules, value: unknown, receiver?: object): unknown {
  const reader = new DataReader(rules)
  reader.receiver = receiver
  return reader.copy(value, undefined)
}

function insideOf(shown: Shown): unknown {
  if (!isBareMap(shown) || !Array.isArray(shown.data)) return shown.data
  return new Map(
    (shown.data as unknown[]).map((entry) => (entry === CUT ? [CUT, CUT] : entry) as [unknown, unknown]),
  )
}

/** An object of the source's built-in kind, so that the methods of that kind work on the copy. */
function shellOf(kind: string, source: object, inside: unknown): object {
  try {
    if (kind === 'Date') return new Date(isObject(inside) ? +source : ((inside as string) ?? NaN))
    if (kind === 'URL') return new URL(inside as string)
    if (kind === 'RegExp' && inside === `${source}`)
      return RegExp((source as RegExp).source, (source as RegExp).flags)
    if (kind === 'Set') return new Set(inside as unknown[])
    if (kind === 'Map') return new Map(inside as Map<unknown, unknown>)
    if (/^(Number|Boolean|BigInt)$/.test(kind)) return Object(source.valueOf())
  } catch {
    // It is shown as something else.
  }
  return kind === 'Array' ? [] : kind === 'Error' ? Error() : {}
}

/** Gives what was copied from inside an instance the kind and class of that instance. */
function instanceCopy(kind: string, source: object, view: unknown, inside: unknown): object {
  const copy = shellOf(kind, source, inside)
  if (isObject(inside) && kind !== 'Set' && kind !== 'Map')
    for (const [name, item] of Object.entries(inside)) define(copy, name, item, true)
  if (view !== source) {
    define(
      copy,
      'toJSON',
      markAsOurs(() => inside),
    )
    // The class's own would look for the fields that the copy lacks.
    define(copy, Symbol.for('nodejs.util.inspect.custom'), undefined)
    if (!isObject(inside) && kind === 'Object')
      define(
        copy,
        'toString',
        markAsOurs(() => `${inside}`),
      )
  }
  // Last, so that no setter of the class runs.
  return Object.setPrototypeOf(copy, prototypeOf(source) ?? null)
}

function copyOf(shown: Shown, rules: Rules): unknown {
  const { source, view } = shown
  const kind = tagOf(source)
  if (kind === 'Bytes' && !rules.serializer && !rules.passive && 'subarray' in source)
    return (source as Uint8Array).subarray(0, rules.items + 1)
  const inside = insideOf(shown)
  return isPlain(source) ? inside : instanceCopy(kind, source, view, inside)
}
