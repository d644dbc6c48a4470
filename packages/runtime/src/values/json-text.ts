// Prints a value as JSON text. Going straight to text takes a third of the time that a copy and `JSON.stringify` do.
import { asRecord, type PrintItem } from './json-copy'
import { hasOwn, isObject, read } from './kind'
import { type Key, type Printer, visit } from './reading'
import { Digest } from './stand-ins'
import { CUT, quote, REDACTED, UNREADABLE } from './text'
import type { Walk } from './walk'

type Text = string | undefined

/** A value as JSON, or `undefined` where JSON leaves it out. */
export function jsonText(walk: Walk, value: unknown, key: Key): Text {
  // As in class-logger, JSON knows nothing of the arrays and instances that are printed around it.
  const { cycleStart } = walk
  walk.cycleStart = walk.level
  const text = nestedText(walk, value, key)
  walk.cycleStart = cycleStart
  return text
}

function nestedText(walk: Walk, value: unknown, key: Key): Text {
  if (isObject(value)) return visit(walk, value, key, viewText)
  if (typeof value === 'string' || typeof value === 'bigint') return quote(walk.fit(`${value}`))
  if (typeof value !== 'number' && typeof value !== 'boolean' && value !== null) return undefined
  const text = isFinite(value as number) ? `${value}` : 'null'
  walk.room -= text.length
  return text
}

/** A view as JSON. */
export const viewText: Printer<Text> = (walk, view, source) =>
  !isObject(view)
    ? nestedText(walk, view, '')
    : Array.isArray(view)
      ? itemsText(walk, view)
      : fieldsText(walk, asRecord(walk, view, source), nestedText)

function itemsText(walk: Walk, list: unknown[]): string {
  let text = '['
  for (let index = 0, length = read(list, 'length'); index < length; index++) {
    if (index) text += ','
    if (index >= walk.rules.items || walk.room-- < 0) return `${text}"${CUT}"]`
    text += nestedText(walk, read(list, index), index) ?? 'null'
  }
  return text + ']'
}

/** A record in JSON's braces, with each field as `print` gives it. It keeps to the rules of `mapFields`. */
export function fieldsText(walk: Walk, record: any, print: PrintItem<Text>): string {
  let text = ''
  let last: Text
  try {
    let most = record instanceof Digest ? Infinity : walk.rules.items
    for (const key in record) {
      if (!hasOwn(record, key)) continue
      if (most-- < 1 || walk.room < 0) {
        last = CUT
        break
      }
      const known = walk.know(key)
      let item: unknown = REDACTED
      try {
        // Here the engine knows where the field is, which `read` would not.
        if (!known.isSecret) item = record[key]
      } catch {
        item = UNREADABLE
      }
      if (item === undefined || typeof item === 'function') continue
      walk.room -= known.name.length + 4
      const shown = print(walk, item, key)
      // `join` gives flat strings.
      known.labels ??= ['{', ','].map((mark) => [mark, quote(known.name), ':'].join(''))
      if (shown) text += known.labels[text ? 1 : 0] + shown
    }
  } catch {
    last = UNREADABLE
  }
  if (last) text += `${text ? ',' : '{'}"${CUT}":"${last}"`
  return text ? text + '}' : '{}'
}
