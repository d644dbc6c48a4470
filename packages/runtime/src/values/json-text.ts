// Plain objects and arrays are written straight to text, in a third of the time that copying them first takes.
// The loops are `Walk`'s own, written out: its callbacks and shared reads would add half as much again.
import stringify from 'fast-safe-stringify'
import { copyLeaf, jsonCopy } from './json-copy'
import { isObject } from './kind'
import { CUT, cut, escapeControls, quote, REDACTED } from './text'
import type { Walk } from './walk'

/** A value as JSON, or `undefined` where JSON leaves it out. */
export function jsonText(walk: Walk, value: unknown, key?: unknown): string | undefined {
  // As in class-logger, JSON knows nothing of the arrays and instances that are printed around it.
  const { cycleStart } = walk
  walk.cycleStart = walk.path.length
  const text = nestedText(walk, value, key)
  walk.cycleStart = cycleStart
  return text
}

function nestedText(walk: Walk, value: unknown, key: unknown): string | undefined {
  if (isObject(value)) return plainText(walk, value) ?? copiedText(walk, value, key)
  const leaf = copyLeaf(walk, value)
  return typeof leaf === 'string' ? quote(leaf) : leaf === undefined ? leaf : `${leaf}`
}

function copiedText(walk: Walk, value: object, key: unknown): string | undefined {
  // fast-safe-stringify may write to what it is given, so it only ever gets a copy.
  const copy = jsonCopy(walk, value, key)
  return copy === undefined ? copy : escapeControls(stringify(copy))
}

/** Gives nothing for a value that needs more care: one of a class, in a cycle, too deep, or that throws. */
function plainText(walk: Walk, value: any): string | undefined {
  const { path, room } = walk
  const depth = path.length
  try {
    const isArray = Array.isArray(value)
    if (!(isArray || value.constructor === Object) || (value as any).toJSON || walk.barrier(value))
      return undefined
    path.push(value)
    const text = isArray ? arrayText(walk, value) : objectText(walk, value)
    path.pop()
    return text
  } catch {
    path.length = depth
    walk.room = room
    return undefined
  }
}

function arrayText(walk: Walk, list: unknown[]): string {
  let text = '['
  for (let index = 0; index < list.length; index++) {
    if (index) text += ','
    if (index >= walk.limits.items || walk.room < 0) return `${text}"${CUT}"]`
    walk.room--
    text += nestedText(walk, list[index], index) ?? 'null'
  }
  return text + ']'
}

function objectText(walk: Walk, object: Record<string, unknown>): string {
  let text = ''
  let most = walk.limits.items
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue
    if (most-- < 1 || walk.room < 0) return `${text}${label(CUT, text)}"${CUT}"}`
    const item = walk.isSecret?.(key) ? REDACTED : object[key]
    if (item === undefined || typeof item === 'function') continue
    walk.room -= key.length + 4
    const shown = nestedText(walk, item, key)
    if (shown) text += label(cut(key, walk.limits.length), text) + shown
  }
  return text ? text + '}' : '{}'
}

/** An object in JSON's braces, with each property as `show` gives it. */
export function propertiesText(
  walk: Walk,
  object: object,
  show: (item: unknown, key: unknown) => string | undefined,
  keys?: string[],
): string {
  let text = ''
  walk.eachProperty(
    object,
    (item, key) => {
      const shown = show(item, key)
      if (shown) text += label(`${key}`, text) + shown
    },
    keys,
  )
  return text ? text + '}' : '{}'
}

const labels = new Map<string, string[]>()

/** `{"key":`, or `,"key":` after other text. A program logs the same keys again and again, so some are kept. */
function label(key: string, before: string): string {
  let forms = labels.get(key)
  if (!forms) {
    // `join` gives flat strings.
    forms = ['{', ','].map((mark) => [mark, quote(key), ':'].join(''))
    if (labels.size > 999) labels.clear()
    if (key.length < 50) labels.set(key, forms)
  }
  return forms[before ? 1 : 0]
}
