// Finds which of many texts stand in another, in a time that does not grow with their number, however alike they are.
import { LONGEST_SOUGHT, SHORTEST_PART } from './bounds'
import { hashOf } from './hidden'

/**
 * Counts the texts that have been added. Under the hash of their first characters it has the lengths that are sought,
 * and under the part that is sought the whole texts.
 */
export type TextIndex = Map<number | string, Map<number | string, number>>

function count(index: TextIndex, key: number | string, item: number | string, added: number): void {
  const counts = index.get(key) ?? new Map()
  const sum = (counts.get(item) ?? 0) + added
  if (sum) counts.set(item, sum)
  else counts.delete(item)
  if (counts.size) index.set(key, counts)
  else index.delete(key)
}

/** Adds some texts, or with -1 takes them away. */
export function countTexts(index: TextIndex, texts: readonly string[], added: 1 | -1): void {
  for (const text of texts) {
    const sought = text.slice(0, LONGEST_SOUGHT)
    count(index, hashOf(text, 0, SHORTEST_PART), sought.length, added)
    count(index, sought, text, added)
  }
}

/** Those of the texts that another may hold. */
export function foundIn(index: TextIndex, text: string): string[] {
  const found = new Set<number | string>()
  for (let at = 0; at < text.length; at++)
    for (const length of index.get(hashOf(text, at, at + SHORTEST_PART))?.keys() ?? [])
      for (const whole of index.get(text.slice(at, at + (length as number)))?.keys() ?? []) found.add(whole)
  return [...found] as string[]
}
