// Writes a snapshot for a person to read: short, with class names at every level, and escaped once.
import {
  CUT,
  cut,
  jsonText,
  type Fields,
  isFunction,
  isObject,
  isPlain,
  type Key,
  leafText,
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

const quoted = (text: string): string => (text === REDACTED || isMarker(text) ? text : jsonText(text))

function leafAsText(reader: Reader, value: unknown): string {
  if (typeof value === 'string') return quoted(reader.fit(shortened(reader, reader.clean(value)), true))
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
function errorText(name: string, { message, cause, errors, error, suppressed }: Fields): string {
  return (
    (message ? `${name}: ${message}` : name) +
    (errors ? ` ${errors}` : '') +
    (suppressed ? ` [${error}, ${suppressed}]` : '') +
    (cause ? `, caused by ${cause}` : '')
  )
}

const keyText = (key: string): string => (/^[\w$]+$/.test(key) ? key : jsonText(key))

function insideText(reader: Reader, { source, view, data }: Shown): string {
  if (!isObject(data)) {
    if (typeof view !== 'string') return String(data)
    return tagOf(source) === 'RegExp'
      ? shortened(reader, `${data}`)
      : quoted(shortened(reader, `${data}`, true))
  }
  if (Array.isArray(data) || tagOf(source) === 'Bytes') return `[${Object.values(data).join(', ')}]`
  const fields = Object.entries(data).map(([key, item]) => (key === CUT ? item : `${keyText(key)}: ${item}`))
  return `{${fields.join(', ')}}`
}

function objectText(reader: Reader, shown: Shown): string {
  const { source, view, data } = shown
  const tag = tagOf(source)
  if (tag === 'Date' && view === null) return 'Invalid Date'
  if (isPlain(source) || (tag === 'RegExp' && typeof view === 'string')) return insideText(reader, shown)
  const name = reader.fit(typeOf(source), true)
  const isError = tag === 'Error' && isObject(data) && 'message' in (view as object)
  return isError ? errorText(name, data as Fields) : `${name} ${insideText(reader, shown)}`
}

/** A value as text. Control characters outside strings are left for the line to escape. */
export function valueText(reader: Reader, value: unknown): string {
  if (!isObject(value)) return leafAsText(reader, value)
  const key = reader.rules.depth && tagOf(value) === 'Array' ? '' : undefined
  const snapshot = reader.snapshot(value, key, (item, at, holder) => itemText(reader, item, at, holder))
  return typeof snapshot === 'string' ? snapshot : objectText(reader, snapshot)
}
