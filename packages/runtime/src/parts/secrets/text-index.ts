// Finds which of many texts stand in another, in a time that does not grow with their number, however alike they are.
import { LONGEST_SOUGHT, SHORTEST_PART } from './bounds'
import { hashOf } from './hidden'

/** How often each item has been added under a key. */
type Counts<Item> = Map<number, Map<Item, number>>

/** The lengths of the texts, under the hash of their first characters. */
const lengths: Counts<number> = /* @__PURE__ */ new Map()
/** The part of each text that is sought, under the text's length. */
const starts: Counts<string> = /* @__PURE__ */ new Map()

function count<Item>(index: Counts<Item>, key: number, item: Item, added: number): void {
  const counts = index.get(key) ?? new Map()
  const sum = (counts.get(item) ?? 0) + added
  if (sum) counts.set(item, sum)
  else counts.delete(item)
  if (counts.size) index.set(key, counts)
  else index.delete(key)
}

/** Adds some texts, or with -1 takes them away. */
export function countTexts(texts: readonly string[], added: 1 | -1): void {
  for (const text of texts) {
    count(lengths, hashOf(text, 0, SHORTEST_PART), text.length, added)
    count(starts, text.length, text.slice(0, LONGEST_SOUGHT), added)
  }
}

/** The parts of a text that may be one of them. */
export function foundIn(text: string): Set<string> {
  const found = new Set<string>()
  for (let at = 0; at < text.length; at++)
    for (const [length] of lengths.get(hashOf(text, at, at + SHORTEST_PART)) ?? []) {
      const part = text.slice(at, at + length)
      if (starts.get(length)?.has(part.slice(0, LONGEST_SOUGHT))) found.add(part)
    }
  return found
}
