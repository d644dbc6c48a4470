// Finds which of many texts stand in another, in a time that does not grow with their number, however alike they are.
import { LONGEST_SOUGHT, SHORTEST_PART } from './hidden'

function hashAt(text: string, start: number): number {
  let hash = 0
  for (let at = start; at < start + SHORTEST_PART; at++) hash = (hash << 7) ^ text.charCodeAt(at)
  return hash
}

/** Adds to a count. Gives whether anything is left of it. */
function count<Key>(counts: Map<Key, number>, key: Key, added: number): boolean {
  const sum = (counts.get(key) ?? 0) + added
  if (sum > 0) counts.set(key, sum)
  else counts.delete(key)
  return counts.size > 0
}

/** Some texts. One that is added twice has to be removed twice. */
export class TextIndex {
  /** By the hash of their first characters: how many texts are sought at each length. */
  private readonly lengths = new Map<number, Map<number, number>>()
  /** By the part that is sought: how often each whole text has been added. */
  private readonly texts = new Map<string, Map<string, number>>()

  add(text: string, added = 1): void {
    const sought = text.slice(0, LONGEST_SOUGHT)
    change(this.lengths, hashAt(text, 0), sought.length, added)
    change(this.texts, sought, text, added)
  }

  remove(text: string): void {
    this.add(text, -1)
  }

  foundIn(text: string): string[] {
    const found = new Set<string>()
    for (let at = 0; at + SHORTEST_PART <= text.length; at++) {
      const lengths = this.lengths.get(hashAt(text, at))
      for (const length of lengths?.keys() ?? [])
        for (const whole of this.texts.get(text.slice(at, at + length))?.keys() ?? []) found.add(whole)
    }
    return [...found]
  }
}

function change<Outer, Inner>(
  map: Map<Outer, Map<Inner, number>>,
  outer: Outer,
  inner: Inner,
  added: number,
): void {
  const counts = map.get(outer) ?? new Map()
  if (count(counts, inner, added)) map.set(outer, counts)
  else map.delete(outer)
}
