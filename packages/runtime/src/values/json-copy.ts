// Prints a value as a copy that holds only what JSON can.
import { read } from './access'
import { isPlain, leafText, typeOf } from './inspect'
import type { Key } from './kinds/kind'
import { hasOwn, isObject, put } from './objects'
import { type Printer, visit } from './reading'
import { Digest } from './stand-ins'
import { CUT, UNREADABLE } from './text'
import type { Walk } from './walk'

/** Prints one item or field of a view. */
export type PrintItem<Result> = (walk: Walk, item: unknown, key: Key) => Result

/** A bounded, redacted copy. As in JSON, it is `undefined` for a function or a symbol. */
export function jsonCopy(walk: Walk, value: unknown, key: Key): unknown {
  if (isObject(value)) return visit(walk, value, key, printCopy)
  if (typeof value === 'string' || typeof value === 'bigint') {
    const text = walk.fit(`${value}`)
    walk.room -= 2
    return text
  }
  if (typeof value !== 'number' && typeof value !== 'boolean' && value !== null) return undefined
  const leaf = typeof value === 'number' ? (isFinite(value) ? value || 0 : null) : value
  walk.room -= `${leaf}`.length
  return leaf
}

const itemOrNull: PrintItem<unknown> = (walk, item, index) => jsonCopy(walk, item, index) ?? null

const printCopy: Printer<unknown> = (walk, view, source) => {
  if (!isObject(view)) return jsonCopy(walk, view, '')
  const copy = Array.isArray(view)
    ? mapItems(walk, view, itemOrNull)
    : mapFields(walk, asRecord(walk, view, source), jsonCopy)
  if (walk.rules.classNames && !isPlain(source)) walk.rules.classNames.set(copy, typeOf(source!))
  return copy
}

/** A view that is no array, as a record: the keys of a Map's entries become names. */
export function asRecord(walk: Walk, view: object, source: object | undefined): object {
  if (view === source || !(view instanceof Map)) return view
  const record = {}
  const { room } = walk
  let count = 0
  for (const [key, item] of view) {
    const name = isObject(key) ? `${JSON.stringify(jsonCopy(walk, key, ''))}` : leafText(key)
    // Keys that differ can read the same, as 1 and '1' do.
    put(record, hasOwn(record, name) ? `${name}#${count}` : name, item)
    count++
  }
  // The names take their room when they are printed.
  walk.room = room
  return record
}

/** Prints the items of an array, as far as the limits allow. */
export function mapItems<Result>(walk: Walk, list: unknown[], print: PrintItem<Result>): (Result | string)[] {
  const printed: Result[] = []
  for (let index = 0, length = read(list, 'length') as number; index < length; index++) {
    if (index >= walk.rules.items || walk.room-- < 0) return [...printed, CUT]
    printed.push(print(walk, read(list, index), index))
  }
  return printed
}

/** Whether a field stays although JSON would leave it out. A digest has its keys whether its source had them or not. */
const keepsEmpty = (walk: Walk, record: object, item: unknown): boolean =>
  walk.purpose === 'data' || (item === undefined && !!walk.rules.classNames && !(record instanceof Digest))

/** Prints the fields of a record into a new one, as far as the limits allow. */
export function mapFields(walk: Walk, record: object, print: PrintItem<unknown>): Record<string, unknown> {
  const printed: Record<string, unknown> = {}
  try {
    let most = record instanceof Digest ? -1 : walk.rules.items
    for (let index = 0, keys = Object.keys(record); index < keys.length; index++) {
      const key = keys[index]
      if (most-- === 0 || walk.room < 0) {
        printed[CUT] = CUT
        break
      }
      const known = walk.know(key)
      const { name } = known
      const item = walk.field(record, key, known)
      const size = item === undefined || typeof item === 'function' ? 0 : name.length + 4
      walk.room -= size
      const shown = print(walk, item, key)
      if (shown !== undefined || keepsEmpty(walk, record, item)) put(printed, name, shown)
    }
  } catch {
    printed[CUT] = UNREADABLE
  }
  return printed
}
