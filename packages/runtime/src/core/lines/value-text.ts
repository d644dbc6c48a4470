// Writes a value as class-logger does. The lists and instances in it go through `print`, so a formatter can step in.
import { isPlain, leafText, tagOf, typeOf } from '../values/inspect'
import { jsonText } from '../values/json-text'
import { isObject } from '../values/objects'
import type { Key, Reader, Shown } from '../values/reader'
import { CUT, cut, escapeControls, UNREADABLE } from '../values/text'
import { listText } from './argument-list'

/** Gives the text of a value inside another. */
export type Print = (value: unknown) => string

/** As in class-logger, JSON knows nothing of the arrays and instances that are printed around it. */
function jsonSnapshot(reader: Reader, value: unknown, key: Key): unknown {
  const { cycleStart } = reader
  reader.cycleStart = reader.level
  const snapshot = reader.snapshot(value, key)
  reader.cycleStart = cycleStart
  return snapshot
}

/** `milk`: a value that is no object, with no quotes. At depth 0, the marker for any other. */
export const bareText = (reader: Reader, value: unknown): string =>
  !reader.rules.depth && Object(value) === value ? CUT : escapeControls(reader.fit(leafText(value)))

/** `{"name":"Tom"}`, or for an array `[milk, 2]`. */
export function dataText(reader: Reader, value: object, print: Print): string {
  const tag = tagOf(value)
  if (tag !== 'Array') return tag ? `${jsonText(jsonSnapshot(reader, value, ''))}` : UNREADABLE
  const list = reader.snapshot(value, '', (item, key, { view, names }) => {
    if (names) return reader.snapshot(item, key)
    return item === undefined && !(key! in (view as object)) ? '' : print(item)
  }) as Shown | string
  if (typeof list === 'string') return list
  return list.items && !list.names ? listText(list.items) : `${jsonText(list)}`
}

/** Tells which fields of an instance go into its JSON as they are. The others go in as their texts. */
export type IsData = (field: object | null) => boolean

/** The snapshot of an instance whose class is written before it. */
export const instanceSnapshot = (reader: Reader, value: object, print: Print, isData: IsData): unknown =>
  reader.snapshot(value, undefined, (item, key, { view, isDigest }) => {
    if (view !== value) return isDigest ? jsonSnapshot(reader, item, key) : reader.snapshot(item, key)
    // Each level of nesting doubles the backslashes, so the text is cut at each.
    return typeof item === 'object' && !isData(item)
      ? cut(`${print(item)}`, reader.rules.length)
      : jsonSnapshot(reader, item, key)
  })

/** `Cats {"lives":9}` */
export function instanceText(reader: Reader, value: object, print: Print, isData: IsData): string {
  const snapshot = instanceSnapshot(reader, value, print, isData)
  return isObject(snapshot) ? `${escapeControls(typeOf(value))} ${jsonText(snapshot)}` : (snapshot as string)
}

/** Gives what prints any value, where no formatter steps in. */
export function printerFor(reader: Reader): Print {
  const print: Print = (value) => {
    if (value === undefined || value === null) return `${value}`
    if (!isObject(value) || !reader.rules.depth) return bareText(reader, value)
    return isPlain(value) ? dataText(reader, value, print) : instanceText(reader, value, print, isPlain)
  }
  return print
}
