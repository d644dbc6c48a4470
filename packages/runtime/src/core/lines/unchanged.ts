// Tells whether the arguments are still what the start line has read, so that the end line can keep their text.
import { read } from '../values/access'
import { hasOwn } from '../values/objects'
import type { Shown } from '../values/reader'

function holdsTheSame({ source, prototype, data, entries }: Shown): boolean {
  if (prototype === Date.prototype) return Object.is((source as Date).getTime(), entries![0])
  let at = 0
  if (Array.isArray(data)) {
    for (const item of entries!) if (!Object.is((source as unknown[])[at++], item)) return false
    return at === (source as unknown[]).length
  }
  if (Object.getPrototypeOf(source) !== prototype) return false
  // Through `read`, as in the reader's loop over fields: a getter that threw then, and throws now, has not changed.
  for (const key in source)
    if (hasOwn(source, key) && (key !== entries![at++] || !Object.is(read(source, key), entries![at++])))
      return false
  return at === entries!.length
}

/** Whether each object that a reader has recorded, back from its last, still holds the same. */
export function isUnchanged(last: Shown | undefined): boolean {
  try {
    while (last && holdsTheSame(last)) last = last.previous
  } catch {
    // The reader will say where.
  }
  return !last
}
