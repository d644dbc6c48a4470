// Writes a snapshot for a person to read: short, with class names at every level, and escaped once.
import {
  CUT,
  cut,
  isFunction,
  isObject,
  isPlain,
  type Key,
  leafText,
  quote,
  type Reader,
  REDACTED,
  type Shown,
  tagOf,
  typeOf,
} from '../core'
import { isMarker } from '../marks'

/** A long text must leave room for what comes after it, the more so inside an object. */
const shortened = (reader: Reader, text: string, isInside = reader.level > 0): string =>
  cut(text, Math.max(reader.rules.length / (isInside ? 3 : 2), 20))

const quoted = (text: string): string => (text === REDACTED || isMarker(text) ? text : quote(text))

function leafAsText(reader: Reader, value: unknown): string {
  if (typeof value === 'string')
    return quoted(reader.take(shortened(reader, reader.rules.clean(value, reader))))
  if (isFunction(value))
    return reader.rules.depth ? reader.fit(leafText(value).replace(': anonymous', '')) : CUT
  return reader.fit(Object.is(value, -0) ? '-0' : String(value) + (typeof value === 'bigint' ? 'n' : ''))
}

/** What is shown of an error, beside its message. */
const RELATED = /^(cause|errors|error|suppressed)$/

function itemText(reader: Reader, item: unknown, key: Key, { source, isDigest }: Shown): string | undefined {
  if (isDigest && item === undefined) return undefined
  if (!isDigest || tagOf(source) !== 'Error') return valueText(reader, item)
  // Its keys are not written.
  reader.room += `${key}`.length + 4
  if (key === 'message') return typeof item === 'string' ? reader.fit(item) : valueText(reader, item)
  return RELATED.test(`${key}`) ? valueText(reader, item) : undefined
}

/** `RangeError: Not enough of mug`, with its causes. */
function errorText(name: string, { names, items }: Shown): string {
  const [message, cause, errors, error, suppressed] = [
    'message',
    'cause',
    'errors',
    'error',
    'suppressed',
  ].map((key) => items![names!.indexOf(key)])
  return (
    (message ? `${name}: ${message}` : name) +
    (errors ? ` ${errors}` : '') +
    (suppressed ? ` [${error}, ${suppressed}]` : '') +
    (cause ? `, caused by ${cause}` : '')
  )
}

const keyText = (key: string): string => (/^[\w$]+$/.test(key) ? key : quote(key))

function insideText(reader: Reader, { source, view, names, items }: Shown): string {
  if (!items) {
    if (typeof view !== 'string') return String(view)
    return tagOf(source) === 'RegExp' ? shortened(reader, view) : quoted(shortened(reader, view, true))
  }
  if (!names || tagOf(source) === 'Bytes') return `[${items.join(', ')}]`
  const fields = names.flatMap((key, index) =>
    items[index] === undefined ? [] : key === CUT ? items[index] : `${keyText(key)}: ${items[index]}`,
  )
  return `{${fields.join(', ')}}`
}

function objectText(reader: Reader, shown: Shown): string {
  const { source, view, names } = shown
  const tag = tagOf(source)
  if (tag === 'Date' && view === null) return 'Invalid Date'
  if (isPlain(source) || (tag === 'RegExp' && typeof view === 'string')) return insideText(reader, shown)
  const name = reader.take(typeOf(source))
  return tag === 'Error' && names?.includes('message')
    ? errorText(name, shown)
    : `${name} ${insideText(reader, shown)}`
}

/** A value as text. Control characters outside strings are left for the line to escape. */
export function valueText(reader: Reader, value: unknown): string {
  if (!isObject(value)) return leafAsText(reader, value)
  const key = reader.rules.depth && tagOf(value) === 'Array' ? '' : undefined
  const snapshot = reader.snapshot(value, key, (item, at, holder) => itemText(reader, item, at, holder))
  return isObject(snapshot) ? objectText(reader, snapshot as Shown) : (snapshot as string)
}
