// The forms in which a reading hands a value to the printers, beside primitives, arrays, Maps and records.
import type { Walk } from './walk'

/** A record whose keys the reading has chosen, so that `limits.items` does not cut it. */
export class Digest {
  [key: string]: unknown
}

/** A field of a digest in which the usual names of credentials are secret, whatever the user's list holds. */
export class Guarded {
  constructor(readonly value: unknown) {}
}

/** The first items of a collection: one more than is shown, so that the printer marks the cut. */
export function firstItems(walk: Walk, collection: Iterable<any>): any[] {
  const items: unknown[] = []
  const most = Math.min(walk.rules.items, walk.room)
  for (const item of collection) if (items.push(item) > most) break
  return items
}
