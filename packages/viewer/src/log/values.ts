import { NONE, type Stored } from '../page-data'
import type { Fields } from './records'

/** The engine hashes a longer string by its length alone, which would make a Map of them slow. */
const LONGEST_SHARED = 16_000

/** Of an event's classes, those inside one of its values, with pointers from that value. */
function classesUnder(classes: Fields, key: string): Stored[1] {
  const own = Object.entries(classes).flatMap(([pointer, name]) =>
    typeof name === 'string' && `${pointer}/`.startsWith(`/${key}/`)
      ? [[pointer.slice(key.length + 1), name]]
      : [],
  )
  return own.length > 0 ? Object.fromEntries(own) : undefined
}

/** The values of a log as JSON texts. One that comes again is kept once. */
export class Values {
  readonly texts: string[] = []
  /** Their length together. */
  length = 0
  private readonly indexes = new Map<string, number>()

  /** The index of `undefined`. */
  addUndefined(): number {
    return this.add(null, 'result', { '/result': 'undefined' })
  }

  /** Gives a value's index. `key` is where it stood in its event. */
  add(value: unknown, key = '', classes?: Fields, order?: string[]): number {
    if (value === undefined) return NONE
    const names = classes && classesUnder(classes, key)
    let text: string
    try {
      text = JSON.stringify(order ? [value, names ?? {}, order] : names ? [value, names] : [value])
    } catch {
      // It is nested deeper than the stack.
      text = '["…"]'
    }
    const isShared = text.length <= LONGEST_SHARED
    let index = isShared ? this.indexes.get(text) : undefined
    if (index === undefined) {
      index = this.texts.push(text) - 1
      this.length += text.length
      if (isShared) this.indexes.set(text, index)
    }
    return index
  }
}
