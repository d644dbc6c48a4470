// The views that many kinds have in common.
import { typeOf } from '../inspect'
import type { Reader, Shown } from '../reader'
import { CUT, escapeControls } from '../text'

/** A text that stands for a whole object, with no class name put before it. */
export function marker(shown: Shown, text: string): string {
  shown.isMarker = true
  return text
}

/** `Reply {…}` */
export const opaque = (value: object, shown: Shown): string =>
  marker(shown, `${escapeControls(typeOf(value))} {${CUT}}`)

/** The few fields that identify an object. They may hold credentials. */
export function summary(value: object, shown: Shown, reader: Reader, fields: object): object {
  reader.isStrict = shown.isDigest = true
  return shown.key === undefined ? fields : { type: typeOf(value), ...fields }
}

/** The first items of a collection: one more than is shown, so that the reader marks the cut. */
export function firstItems(collection: object, reader: Reader): unknown[] {
  const items: unknown[] = []
  const most = Math.min(reader.rules.items, reader.room)
  for (const item of collection as Iterable<unknown>) if (items.push(item) > most) break
  return items
}
