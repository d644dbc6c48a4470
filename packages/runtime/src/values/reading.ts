// The one place that decides what a value is shown as. The printers only print what it hands them.
import { isClientResponse, readClientResponse, readError } from './errors'
import { classNameOf, isFunction, isObject, isPlain, kindOf, prototypeOf } from './kind'
import { serverSummary } from './server'
import { Digest, firstItems, Guarded } from './stand-ins'
import { CUT, REDACTED, UNREADABLE } from './text'
import type { Walk } from './walk'
import { webSummary } from './web'

/**
 * Walks recurse, so even `depth: Infinity` has to end before the stack does. That leaves a level about a kilobyte:
 * keep the frames of a printer few, and free of `for … of`, which makes them large.
 */
const MAX_DEPTH = 1000

/** Where a value stands in its holder. `undefined` means that a line puts the value's class before it. */
export type Key = string | number | undefined

/**
 * Prints a view: a value that is no object, an array, a Map of entries, or a record. The view is the `source`
 * itself where that shows its own fields or items. It is a marker where there is no `source`.
 */
export type Printer<Result> = (walk: Walk, view: any, source: object | undefined, key: Key) => Result

/** Reads an object, and has its view printed one level further in. It never writes to the object. */
export function visit<Result>(walk: Walk, value: any, key: Key, print: Printer<Result>): Result {
  const { level, secrets, rules, path } = walk
  let view: unknown = CUT
  let source: object | undefined
  try {
    if (value instanceof Guarded) {
      walk.secrets = secrets.strict
      view = value = value.value
    }
    if (isObject(value) && rules.depth) {
      view = viewOf(walk, value, key)
      source = value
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
    path[walk.level++] = value
  }
  try {
    return print(walk, view, source, key)
  } finally {
    walk.level = level
    walk.secrets = secrets
  }
}

function viewOf(walk: Walk, value: object, key: Key): unknown {
  const { serializer } = walk.rules
  const given = serializer && !isPlain(value) ? serializer(value) : undefined
  if (given === undefined) return byRules(walk, value, key)
  return isObject(given) ? byRules(walk, given, key ?? '') : given
}

function byRules(walk: Walk, value: any, key: Key, isFinal?: boolean): unknown {
  // Asking for the prototype would take several times as long.
  const kind = value.constructor === Object ? 'Plain' : kindOf(value)
  if (kind === 'Error') return readError(walk, value, key)
  if (kind === 'URL') return value.href.replace(/^([^/]*\/\/[^/:@]*):[^/@]*@/, '$1@')
  if (!isFinal && isFunction(value.toJSON) && (key !== undefined || kind !== 'Bytes'))
    return ownForm(walk, value, kind, key)
  if (kind === 'Plain') return isClientResponse(value) ? readClientResponse(value) : value

  const summary = kind !== 'Array' && ((ON_SERVER && serverSummary(value)) || webSummary(value, kind))
  // Plain data may have any keys, such as those of a query.
  if (summary && !isPlain(value)) {
    walk.secrets = walk.secrets.strict
    return Object.assign(
      new Digest(),
      key !== undefined && { type: classNameOf(prototypeOf(value)) },
      summary,
    )
  }
  return kind === 'Object' ? value : builtIn(walk, value, kind, key)
}

/** What an object's `toJSON` gives, since that is how a class hides a field. */
function ownForm(walk: Walk, value: any, kind: string, key: Key): unknown {
  // A Buffer's `toJSON` lists every byte.
  const form = (kind === 'Bytes' ? value.subarray(0, walk.rules.items + 1) : value).toJSON(`${key ?? ''}`)
  if (!isObject(form)) return form
  if (kind === 'Map' && Array.isArray(form))
    return firstItems(walk, form).map((pair) => (Array.isArray(pair) ? withoutSecret(walk, pair) : pair))
  // A copy of the object, or of its fields, has the same `toJSON` again.
  return byRules(walk, form, key ?? '', isPlain(form) || prototypeOf(form) === prototypeOf(value))
}

const withoutSecret = (walk: Walk, pair: unknown[]): any =>
  typeof pair[0] === 'string' && walk.know(pair[0]).isSecret ? [pair[0], REDACTED] : pair

function builtIn(walk: Walk, value: any, kind: string, key: Key): unknown {
  if (kind === 'Array' && (key !== undefined || isPlain(value))) return value
  if (kind === 'Set') return firstItems(walk, value)
  if (kind === 'RegExp') return `${value}`
  if (/^(Number|String|Boolean|BigInt)$/.test(kind)) {
    const inner = value.valueOf()
    // A line lists a boxed string's characters, as class-logger does, and that would spell out a secret.
    if (key !== undefined || walk.clean(`${inner}`) !== `${inner}`) return inner
  }
  // Listing the keys of a long array or Buffer would take as long as printing it.
  if (/^(Array|Bytes|String)$/.test(kind) && value.length > walk.rules.items)
    return { ...firstItems(walk, value) }
  if (!/^(Map|Headers|URLSearchParams|FormData)$/.test(kind)) return value

  if (kind !== 'Map') walk.secrets = walk.secrets.strict
  const entries = new Map()
  for (const pair of firstItems(walk, value)) {
    const [name, item] = withoutSecret(walk, pair)
    // Only the others can have a name twice.
    entries.set(entries.has(name) ? `${name}#${entries.size}` : name, item)
  }
  return entries
}
