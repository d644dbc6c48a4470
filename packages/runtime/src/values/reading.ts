// Reads one object for a printer. `kinds/` alone decides what it is shown as, and the printers only print that.
import { isShunned } from './access'
import { isPlain } from './inspect'
import { viewByKind } from './kinds'
import type { Key } from './kinds/kind'
import { isObject } from './objects'
import { joinHidden } from './secrets/hidden'
import { carriedBy } from './secrets/thrown'
import { Guarded, Marker } from './stand-ins'
import { CUT, PROXY, UNREADABLE } from './text'
import type { Walk } from './walk'

/**
 * Walks recurse, so even `depth: Infinity` has to end before the stack does. That leaves a level about a kilobyte:
 * keep the frames of a printer few, and free of `for … of`, which makes them large.
 */
const MAX_DEPTH = 1000

/**
 * Prints a view: a value that is no object, an array, a Map of entries, or a record. The view is the `source`
 * itself where that shows its own fields or items. It is a marker where there is no `source`.
 */
export type Printer<Result> = (walk: Walk, view: unknown, source: object | undefined, key: Key) => Result

/** Reads an object, and has its view printed one level further in. It never writes to the object. */
export function visit<Result>(walk: Walk, value: unknown, key: Key, print: Printer<Result>): Result {
  const { level, secrets, hidden, rules, path } = walk
  let view: unknown = CUT
  let source: object | undefined
  try {
    if (!isShunned(value) && value instanceof Guarded) {
      walk.secrets = secrets.strict
      view = value = value.value
    }
    if (isObject(value) && rules.depth) {
      // Any object can have been thrown: class-validator throws a list.
      walk.hidden = joinHidden(hidden, carriedBy(value))
      view = viewOf(walk, value, key)
      if (view !== value && view instanceof Marker) view = view.text
      else source = value
    }
  } catch {
    view = UNREADABLE
  }
  if (isObject(view)) {
    let at = walk.cycleStart
    while (at < level && path[at] !== value) at++
    if (at < level || level >= rules.depth || level >= MAX_DEPTH) {
      view = at < level ? '[Circular]' : CUT
      source = undefined
    }
    path[walk.level++] = value as object
  }
  try {
    return print(walk, view, source, key)
  } finally {
    walk.level = level
    walk.secrets = secrets
    walk.hidden = hidden
  }
}

function viewOf(walk: Walk, value: object, key: Key): unknown {
  if (isShunned(value)) return new Marker(PROXY)
  const { serializer } = walk.rules
  const given = serializer && !isPlain(value) ? serializer(value) : undefined
  if (given === undefined) return viewByKind(walk, value, key)
  if (isShunned(given)) return new Marker(PROXY)
  return isObject(given) ? viewByKind(walk, given, key ?? '') : given
}
