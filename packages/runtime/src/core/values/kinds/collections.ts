// The language's own collections and boxes.
import { read } from '../access'
import { leafText } from '../inspect'
import { hasOwn, isObject, put } from '../objects'
import type { Reader, Shown } from '../reader'
import { firstItems } from './views'

/** The value of a Map's entry, or the marker where its key is a secret's. */
export const entryValue = ([key, value]: unknown[], reader: Reader): unknown =>
  typeof key === 'string' ? reader.field({ [key]: value }, key) : value

/** The entries of a Map, or a list of headers or parameters, as a record. */
function entriesView(collection: object, reader: Reader): object {
  const record = {}
  const { room } = reader
  firstItems(collection, reader).forEach((entry, index) => {
    const [key] = entry as unknown[]
    const name = isObject(key) ? `${JSON.stringify(reader.copy(key, ''))}` : leafText(key)
    // A header can come twice, and keys that differ can read the same, as 1 and '1' do.
    put(record, hasOwn(record, name) ? `${name}#${index}` : name, entryValue(entry as unknown[], reader))
  })
  // The names take their room when they are shown.
  reader.room = room
  return record
}

/** The view of a collection or a box. Any other object is its own. */
export function collectionView(value: object, tag: string, { key }: Shown, reader: Reader): unknown {
  const { rules } = reader
  if (tag === 'Array' && key !== undefined) return value
  if (/^(Set|NodeList|HTMLCollection|FileList)$/.test(tag)) return firstItems(value, reader)
  if (tag === 'RegExp') return `${value}`
  if (/^(Number|String|Boolean|BigInt)$/.test(tag)) {
    const text = `${value.valueOf()}`
    // A line lists a boxed string's characters, as class-logger does, unless that would spell out a secret.
    if (key !== undefined || reader.clean(text) !== text) return value.valueOf()
  }
  // Listing the keys of a long array or Buffer would take as long as printing it.
  if (/^(Array|Bytes|String)$/.test(tag) && (read(value, 'length') as number) > rules.items)
    return { ...Array.from({ length: rules.items + 1 }, (_, index) => read(value, index)) }
  if (!/^(Map|Headers|URLSearchParams|FormData)$/.test(tag)) return value
  reader.isStrict ||= tag !== 'Map'
  return entriesView(value, reader)
}
