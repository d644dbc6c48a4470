// The arguments of an event: by name, or else by position. They share the limit on length.
import { type Arguments, CUT, fairShare, put, rulesOf } from '../../core'
import { type EventReader, eventValue } from './copy'

/** Visits each argument with its key. A rest parameter gets its arguments as one array. */
export function eachArgument(
  items: unknown[],
  names: string[],
  visit: (key: string | number, item: unknown, isRest: boolean) => void,
): void {
  for (let index = 0; index < items.length; index++) {
    const name = names[index] ?? ''
    if (name[0] === '.') return visit(name.slice(3) || index, items.slice(index), true)
    visit(name || index, items[index], false)
  }
}

function byName(copies: unknown[], names: string[], keepsUndefined?: boolean): Record<string, unknown> {
  const record = {}
  eachArgument(copies, names, (key, copy, isRest) => {
    if (isRest)
      put(
        record,
        key,
        (copy as unknown[]).map((item) => item ?? null),
      )
    else if (copy !== undefined || keepsUndefined) put(record, key, copy)
  })
  return record
}

const sizeOf = (copy: unknown): number => JSON.stringify(copy)?.length ?? 0

/** Cuts a copy until its JSON fits. The reader does not count escapes and markers, so once may not be enough. */
function shrink(copy: unknown, share: number, depth: number): unknown {
  for (
    let length = share, size = sizeOf(copy);
    length > 0 && size > share;
    length = Math.floor((length * share) / size) - 1
  ) {
    copy = eventValue(rulesOf({ depth, items: Infinity, length }), copy)
    size = sizeOf(copy)
  }
  return copy
}

/** The arguments as JSON-safe data. */
export function eventArguments(
  reader: EventReader,
  args: Arguments,
  names: string[],
): Record<string, unknown> {
  const { length, depth } = reader.rules
  let spent = 1
  let copies: unknown[] = []
  for (let index = 0; index < args.length; index++) {
    copies.push(reader.copyWhole(args[index], index))
    spent += length - reader.room + (names[index]?.length || 4) + 4
  }
  // `spent` is a guess that leaves out brackets, quotes and escapes, so near the limit the JSON itself is measured.
  let size = spent > length / 4 ? sizeOf(byName(copies, names)) : 0
  if (size > length) {
    // More than this have no room even for a marker each.
    const most = Math.floor(length / 12) + 8
    if (copies.length > most) {
      copies = [...copies.slice(0, most), CUT]
      size = sizeOf(byName(copies, names))
    }
    const share = fairShare(copies.map(sizeOf), size - length)
    copies = copies.map((copy) => shrink(copy, share, depth))
  }
  return byName(copies, names, !!reader.classNames)
}
