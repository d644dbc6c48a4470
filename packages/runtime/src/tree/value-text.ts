// Prints a value for a person to read: short, with class names at every level, and escaped once.
import { asRecord, mapFields, mapItems } from '../values/json-copy'
import { classNameOf, isObject, isPlain, kindOf, leafText, prototypeOf } from '../values/kind'
import { type Printer, visit } from '../values/reading'
import { CUT, cut, quote, REDACTED, UNREADABLE } from '../values/text'
import type { Walk } from '../values/walk'

const MARKERS = [CUT, REDACTED, UNREADABLE, '[Circular]']

/** A value as text. Control characters outside strings are left for the line to escape. */
export function valueText(walk: Walk, value: unknown): string {
  if (isObject(value)) return visit(walk, value, undefined, objectText)
  if (typeof value !== 'string') {
    const isUnread = typeof value === 'function' && !walk.rules.depth
    return isUnread ? CUT : walk.fit(leafText(value) + (typeof value === 'bigint' ? 'n' : ''))
  }
  if (MARKERS.includes(value)) return value
  // Inside an object, a long string must leave room for the fields after it.
  return quote(walk.fit(walk.level ? cut(walk.clean(value), Math.max(walk.rules.length / 3, 20)) : value))
}

const keyText = (key: string): string => (/^[\w$]+$/.test(key) ? key : quote(key))

function insideText(walk: Walk, view: unknown, source: object): string {
  if (!isObject(view)) return valueText(walk, view)
  if (Array.isArray(view)) return `[${mapItems(walk, view, valueText).join(', ')}]`
  const fields = Object.entries(
    mapFields(walk, asRecord(walk, view, source), (_walk, item) =>
      item === undefined ? item : valueText(walk, item),
    ),
  )
  if (kindOf(source) === 'Bytes') return `[${fields.map(([, text]) => text).join(', ')}]`
  return `{${fields.map(([key, text]) => (key === CUT ? text : `${keyText(key)}: ${text}`)).join(', ')}}`
}

/** `RangeError: Not enough of mug`, with its causes. */
function errorText(walk: Walk, name: string, { message, cause, errors }: Record<string, unknown>): string {
  const text = message
    ? `${name}: ${typeof message === 'string' ? walk.fit(message) : valueText(walk, message)}`
    : name
  return (
    text +
    (errors ? ` ${valueText(walk, errors)}` : '') +
    (cause === undefined ? '' : `, caused by ${valueText(walk, cause)}`)
  )
}

const objectText: Printer<string> = (walk, view, source) => {
  if (!source) return valueText(walk, view)
  if (isPlain(source)) return insideText(walk, view, source)
  const name = walk.fit(classNameOf(prototypeOf(source)))
  if (kindOf(source) === 'Error' && isObject(view) && 'message' in view) return errorText(walk, name, view)
  return `${name} ${insideText(walk, view, source)}`
}
