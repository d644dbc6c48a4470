// Prints a value as JSON text. Going straight to text takes a third of the time that a copy and `JSON.stringify` do.
import { read } from './access'
import { asRecord, type PrintItem } from './json-copy'
import type { Key } from './kinds/kind'
import { type Fields, isObject } from './objects'
import { type Printer, visit } from './reading'
import { withoutHidden } from './secrets/hidden'
import { Digest } from './stand-ins'
import { CUT, quote, UNREADABLE } from './text'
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
  return isObject(value) ? visit(walk, value, key, viewText) : leafJson(walk, value)
}

/** Whether a string goes into JSON as it is: it fits, and has nothing to escape or hide. */
const isHarmless = (walk: Walk, text: string): boolean =>
  text.length <= walk.room &&
  !walk.secrets.needsCare.test(text) &&
  (walk.hidden === undefined || withoutHidden(text, walk.hidden) === text)

function leafJson(walk: Walk, value: unknown): Text {
  if (typeof value === 'string' || typeof value === 'bigint') return quote(walk.fit(`${value}`))
  let text: string
  if (typeof value === 'number') text = isFinite(value) ? '' + value : 'null'
  else if (typeof value === 'boolean') text = value ? 'true' : 'false'
  else if (value === null) text = 'null'
  else return undefined
  walk.room -= text.length
  return text
}

/** A view as JSON. */
export const viewText: Printer<Text> = (walk, view, source) =>
  !isObject(view)
    ? leafJson(walk, view)
    : Array.isArray(view)
      ? itemsText(walk, view)
      : fieldsText(walk, asRecord(walk, view, source))

function itemsText(walk: Walk, list: unknown[]): string {
  let text = '['
  for (let index = 0, length = read(list, 'length') as number; index < length; index++) {
    if (index) text += ','
    if (index >= walk.rules.items || walk.room-- < 0) return `${text}"${CUT}"]`
    const item = read(list, index)
    if (typeof item === 'string' && isHarmless(walk, item)) text += '"' + walk.take(item) + '"'
    else text += nestedText(walk, item, index) ?? 'null'
  }
  return text + ']'
}

// Joining strings is most of the cost, so a label has the quotes of the strings around it in it.
const FIRST = 0
const LATER = 2
const IN_STRING = 4

/** A key's label for each of those states, each followed by one that opens a string. `join` gives flat strings. */
const labelsOf = (name: string): string[] =>
  ['{', ',', '",'].flatMap((before) => [':', ':"'].map((after) => [before, quote(name), after].join('')))

/** A record in JSON's braces, with each field as `print` gives it. It keeps to the rules of `mapFields`. */
export function fieldsText(walk: Walk, record: object, print: PrintItem<Text> = nestedText): string {
  const isDirect = walk.rules.passive !== true
  let text = ''
  let state = FIRST
  let last: Text
  try {
    let most = record instanceof Digest ? -1 : walk.rules.items
    for (const key in record) {
      if (!Object.prototype.hasOwnProperty.call(record, key)) continue
      if (most-- === 0 || walk.room < 0) {
        last = CUT
        break
      }
      const known = walk.know(key)
      let item: unknown
      try {
        // Here the engine knows where the field is, which `read` would not.
        item = known.isSecret === false && isDirect ? (record as Fields)[key] : walk.field(record, key, known)
      } catch {
        item = UNREADABLE
      }
      if (item === undefined || typeof item === 'function') continue
      const labels = (known.labels ??= labelsOf(known.name))
      walk.room -= known.name.length + 4
      if (typeof item === 'string' && isHarmless(walk, item)) {
        walk.room -= item.length
        text = text + labels[state + 1] + item
        state = IN_STRING
      } else {
        const shown = typeof item === 'object' ? print(walk, item, key) : leafJson(walk, item)
        if (shown === undefined) continue
        text = text + labels[state] + shown
        state = LATER
      }
    }
  } catch {
    last = UNREADABLE
  }
  if (last) return `${text}${labelsOf(CUT)[state + 1]}${last}"}`
  return text + (state === FIRST ? '{}' : state === LATER ? '}' : '"}')
}
