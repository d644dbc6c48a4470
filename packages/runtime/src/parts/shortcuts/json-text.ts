// Writes a snapshot as JSON text, as the core does. Joining strings is most of the cost, so this joins few.
import { jsonText, NEEDS_ESCAPE, quote, type Shown } from '../../core'

/** A key, with its label after each thing that can come before it. */
interface Label {
  name: string
  /** By the state, and one further where a string follows. The quotes of the strings around it are in it. */
  texts: string[]
  /** That of the key which came after it last time, so that a familiar shape takes one comparison for each field. */
  next: Label | undefined
}

const FIRST = 0
const LATER = 2
const IN_STRING = 4

const labels = new Map<string, Label>()

function labelOf(name: string): Label {
  let label = labels.get(name)
  if (label) return label
  // `join` gives flat strings, which spares each line the work of flattening them again.
  const texts = ['{', ',', '",'].flatMap((before) =>
    [':', ':"'].map((after) => [before, quote(name), after].join('')),
  )
  label = { name, texts, next: undefined }
  if (labels.size > 999) labels.clear()
  // A long key may be a secret, and is better not kept.
  if (name.length < 25) labels.set(name, label)
  return label
}

function recordText(names: string[], items: unknown[]): string {
  let text = ''
  let state = FIRST
  let last: Label | undefined
  for (let index = 0; index < items.length; index++) {
    const name = names[index]
    const item = items[index]
    let label = last?.next
    if (label === undefined || label.name !== name) {
      label = labelOf(name)
      if (last !== undefined && name.length < 25) last.next = label
    }
    last = label
    if (typeof item === 'string' && !NEEDS_ESCAPE.test(item)) {
      text = text + label.texts[state + 1] + item
      state = IN_STRING
    } else {
      const shown = quickJson(item)
      if (shown === undefined) continue
      text = text + label.texts[state] + shown
      state = LATER
    }
  }
  return text + (state === FIRST ? '{}' : state === LATER ? '}' : '"}')
}

/** A snapshot as JSON, or `undefined` where JSON leaves it out. */
export function quickJson(snapshot: unknown): string | undefined {
  if (typeof snapshot === 'number') return isFinite(snapshot) ? '' + snapshot : 'null'
  if (typeof snapshot === 'boolean') return snapshot ? 'true' : 'false'
  if (typeof snapshot !== 'object' || snapshot === null) return jsonText(snapshot)
  const { view, names, items } = snapshot as Shown
  if (items === undefined) return jsonText(view)
  if (names !== undefined) return recordText(names, items)
  let text = '['
  for (let index = 0; index < items.length; index++)
    text = (index ? text + ',' : text) + (quickJson(items[index]) ?? 'null')
  return text + ']'
}

/** Whether two snapshots have the same JSON. It may say no where they have. */
export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
  const { items, names, view } = a as Shown
  const { items: otherItems, names: otherNames } = b as Shown
  if (items === undefined || otherItems === undefined)
    return items === otherItems && view === (b as Shown).view
  if (items.length !== otherItems.length || (names === undefined) !== (otherNames === undefined)) return false
  for (let index = 0; index < items.length; index++) {
    if (names !== undefined && names[index] !== otherNames![index]) return false
    if (items[index] !== otherItems[index] && !isSameJson(items[index], otherItems[index])) return false
  }
  return true
}
