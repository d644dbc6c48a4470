// Prints a value for a person to read: short, with class names at every level, and escaped once.
import { asRecord, mapFields, mapItems, type PrintItem } from '../values/json-copy'
import { isPlain, leafText, tagOf, typeOf } from '../values/inspect'
import { type Fields, isObject } from '../values/objects'
import { type Printer, visit } from '../values/reading'
import { CUT, cut, quote, REDACTED } from '../values/text'
import type { Walk } from '../values/walk'

/** What stands for a value, and so has no quotes. */
const MARKER =
  /^(…|\[(Redacted|Unreadable|Circular|Getter|Proxy|process\.env|\w+: \d+ bytes)\]|[\w$]* \{…\})$/

/** A value as text. Control characters outside strings are left for the line to escape. */
export function valueText(walk: Walk, value: unknown): string {
  if (isObject(value)) return visit(walk, value, undefined, objectText)
  if (typeof value === 'function')
    return walk.rules.depth ? walk.fit(leafText(value).replace(': anonymous', '')) : CUT
  if (typeof value !== 'string') return walk.fit(String(value) + (typeof value === 'bigint' ? 'n' : ''))
  if (value.length < 100 && MARKER.test(value) && walk.clean(value) === value) return value
  const text = shortened(walk, value)
  return text === REDACTED ? text : quote(text)
}

/** A long text must leave room for what comes after it, the more so inside an object. */
const shortened = (walk: Walk, text: string): string =>
  walk.take(cut(walk.clean(text), Math.max(walk.rules.length / (walk.level ? 3 : 2), 20)))

const keyText = (key: string): string => (/^[\w$]+$/.test(key) ? key : quote(key))

function bracedText(printed: object, source: object): string {
  const fields = Object.entries(printed)
  if (tagOf(source) === 'Bytes') return `[${fields.map(([, text]) => text).join(', ')}]`
  return `{${fields.map(([key, text]) => (key === CUT ? text : `${keyText(key)}: ${text}`)).join(', ')}}`
}

/** It visits an object by itself: going through `valueText` would add a frame to each level. */
const fieldText: PrintItem<string | undefined> = (walk, item) =>
  isObject(item)
    ? visit(walk, item, undefined, objectText)
    : item === undefined
      ? item
      : valueText(walk, item)

function insideText(walk: Walk, view: unknown, source: object): string {
  if (!isObject(view)) return valueText(walk, view)
  if (Array.isArray(view)) return `[${mapItems(walk, view, valueText).join(', ')}]`
  return bracedText(mapFields(walk, asRecord(walk, view, source), fieldText), source)
}

/** `RangeError: Not enough of mug`, with its causes. */
function errorText(walk: Walk, name: string, { message, cause, errors, error, suppressed }: Fields): string {
  const text = message
    ? `${name}: ${typeof message === 'string' ? walk.fit(message) : valueText(walk, message)}`
    : name
  return (
    text +
    (errors ? ` ${valueText(walk, errors)}` : '') +
    (suppressed ? ` ${valueText(walk, [error, suppressed])}` : '') +
    (cause === undefined ? '' : `, caused by ${valueText(walk, cause)}`)
  )
}

const objectText: Printer<string> = (walk, view, source) => {
  if (!source) return valueText(walk, view)
  if (isPlain(source)) return insideText(walk, view, source)
  if (tagOf(source) === 'RegExp' && typeof view === 'string') return shortened(walk, view)
  const name = walk.take(typeOf(source))
  if (tagOf(source) === 'Error' && isObject(view) && 'message' in view)
    return errorText(walk, name, view as Fields)
  return `${name} ${insideText(walk, view, source)}`
}
