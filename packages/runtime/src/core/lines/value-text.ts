// Writes a value as class-logger does. The lists and instances in it go through `print`, so a formatter can step in.
import { classNameOf, isPlainPrototype, leafText } from '../values/inspect'
import { isObject } from '../values/objects'
import type { Key, Reader, Shown } from '../values/reader'
import { hidesTexts } from '../values/rules'
import { CUT, cut, escapeControls, jsonText, UNREADABLE } from '../values/text'
import { listText, type Print } from './argument-list'

/** As in class-logger, JSON knows nothing of the arrays and instances that are printed around it. */
function jsonCopy(value: unknown, key: Key, reader: Reader): unknown {
  const { cycleStart } = reader
  reader.cycleStart = reader.level
  const copy = reader.copy(value, key)
  reader.cycleStart = cycleStart
  return copy
}

/** `milk`: a value that is no object, with no quotes. At depth 0, the marker for any other. */
export const bareText = (value: unknown, reader: Reader): string =>
  !reader.rules.depth && Object(value) === value
    ? CUT
    : escapeControls(reader.fit(typeof value === 'string' ? value : leafText(value)))

/** `{"name":"Tom"}`, or for an array `[milk, 2]`. */
export function dataText(value: object, reader: Reader, print: Print): string {
  if (!Array.isArray(value)) {
    const copy = jsonCopy(value, '', reader)
    return copy === UNREADABLE ? copy : jsonText(copy)
  }
  const list = reader.snapshot(value, '', (item, key, { view, data }) => {
    if (!Array.isArray(data)) return reader.copy(item, key)
    return item === undefined && !(key! in (view as object)) ? '' : print(item, reader)
  })
  if (typeof list === 'string') return list
  return Array.isArray(list.data) ? listText(list.data) : jsonText(list.data)
}

const labels = new WeakMap<object, string>()

/** `Cats `. The engine is slow to give a function's name, so it is kept, unless the rules restrict how it is read. */
function classLabel(prototype: object | null | undefined, { rules }: Reader): string {
  const mayKeep = prototype && !rules.passive
  let label = mayKeep && labels.get(prototype)
  if (label) return label
  label = escapeControls(classNameOf(prototype)) + ' '
  if (mayKeep) labels.set(prototype, label)
  return label
}

/** Tells which fields of an instance go into its JSON as they are. The others go in as their texts. */
export type IsData = (field: object | null, reader: Reader) => boolean

/** Those that are plain. */
export const isPlainData: IsData = (field, reader) => !!field && isPlainPrototype(reader.prototypeOf(field))

/** `Cats {"lives":9}` */
export function instanceText(value: object, reader: Reader, print: Print, isData: IsData): string {
  const snapshot: Shown | string = reader.snapshot(value, undefined, (item, key, { view, isDigest }) => {
    if (view !== value) return isDigest ? jsonCopy(item, key, reader) : reader.copy(item, key)
    // Each level of nesting doubles the backslashes, so the text is cut at each.
    return typeof item === 'object' && !isData(item, reader)
      ? cut(`${print(item, reader)}`, reader.rules.length)
      : jsonCopy(item, key, reader)
  })
  return typeof snapshot === 'string'
    ? snapshot
    : classLabel(snapshot.prototype, reader) + jsonText(snapshot.data)
}

/** Prints any value, where no formatter steps in. */
export function valueText(value: unknown, reader: Reader): string {
  // A number's text is short and needs no escapes, but it may be one that is hidden, such as a PIN.
  if (typeof value === 'number') return hidesTexts(reader.rules) ? reader.fit(`${value}`) : `${value}`
  if (value === undefined || value === null) return `${value}`
  if (!isObject(value) || !reader.rules.depth) return bareText(value, reader)
  return isPlainData(value, reader)
    ? dataText(value, reader, valueText)
    : instanceText(value, reader, valueText, isPlainData)
}
