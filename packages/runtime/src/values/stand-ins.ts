// The forms in which a reading hands a value to the printers, beside primitives, arrays, Maps and records.
import { typeOf } from './inspect'
import { CUT, escapeControls } from './text'
import type { Walk } from './walk'

/** A record whose keys the reading has chosen, so that `limits.items` does not cut it. */
export class Digest {
  [key: string]: unknown
}

/** A field of a digest in which the wider list of credentials is secret, whatever the user's list holds. */
export class Guarded {
  constructor(readonly value: unknown) {}
}

/** A text that stands for a whole object, with no class name put before it. */
export class Marker {
  constructor(readonly text: string) {}
}

/** `Reply {…}` */
export const opaque = (value: object): Marker => new Marker(`${escapeControls(typeOf(value))} {${CUT}}`)

/** The first items of a collection: one more than is shown, so that the printer marks the cut. */
export function firstItems(walk: Walk, collection: object): unknown[] {
  const items: unknown[] = []
  const most = Math.min(walk.rules.items, walk.room)
  for (const item of collection as Iterable<unknown>) if (items.push(item) > most) break
  return items
}
