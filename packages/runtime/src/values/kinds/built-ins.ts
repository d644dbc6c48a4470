// The language's own collections and boxes.
import { isProgramCode, read } from '../access'
import { isPlain, typeOf } from '../inspect'
import { hides } from '../secrets/names'
import { firstItems, Marker, opaque } from '../stand-ins'
import { escapeControls, REDACTED } from '../text'
import type { Walk } from '../walk'
import type { Kind } from './kind'

/** An entry of a Map, with a secret hidden by its key. */
export const withoutSecret = (walk: Walk, pair: unknown[]): unknown[] =>
  typeof pair[0] === 'string' && hides(walk.know(pair[0]), pair[1]) ? [pair[0], REDACTED] : pair

/** What is called or read, on the way to showing a built-in object. */
const USED_IN_READING = [
  'valueOf',
  'toString',
  'toISOString',
  'subarray',
  'length',
  'source',
  'flags',
  'global',
]

/** Under `passive`: a built-in object in which the program has replaced what reading it would run. */
export const overridden: Kind = {
  name: 'overridden built-in',
  tags: /^(Date|RegExp|Map|Set|Bytes|Number|String|Boolean|BigInt|Headers|URLSearchParams|FormData)$/,
  test: (value, walk) =>
    walk.rules.passive &&
    [...USED_IN_READING, Symbol.iterator, Symbol.toPrimitive].some((key) => isProgramCode(value, key)),
  view: opaque,
}

/** Under `redactCredentials`: a list of numbers would spell out a password. */
export const secretBytes: Kind = {
  name: 'bytes',
  tags: /^Bytes$/,
  test: (_value, walk) => walk.secrets.hidesCredentials,
  view: (value) => new Marker(`[${escapeControls(typeOf(value))}: ${read(value, 'byteLength')} bytes]`),
}

/** An array that is printed as a list. A line shows a subclass's as an instance. */
export const list: Kind = {
  name: 'array',
  tags: /^Array$/,
  test: (value, _walk, _tag, key) => key !== undefined || isPlain(value),
  view: (value) => value,
}

/** A Set. */
export const set: Kind = { name: 'Set', tags: /^Set$/, view: (value, walk) => firstItems(walk, value) }

/** A regular expression. */
export const pattern: Kind = { name: 'RegExp', tags: /^RegExp$/, view: (value) => `${value}` }

/** A line lists a boxed string's characters, as class-logger does, unless that would spell out a secret. */
export const box: Kind = {
  name: 'boxed primitive',
  tags: /^(Number|String|Boolean|BigInt)$/,
  test: (value, walk, _tag, key) =>
    key !== undefined || walk.clean(`${value.valueOf()}`) !== `${value.valueOf()}`,
  view: (value) => value.valueOf(),
}

/** Listing the keys of a long array or Buffer would take as long as printing it. */
export const longList: Kind = {
  name: 'long list',
  tags: /^(Array|Bytes|String)$/,
  test: (value, walk) => (read(value, 'length') as number) > walk.rules.items,
  view: (value, walk) => ({
    ...Array.from({ length: walk.rules.items + 1 }, (_, index) => read(value, index)),
  }),
}

/** A Map, or a list of headers or parameters, which may hold credentials. */
export const entries: Kind = {
  name: 'entries',
  tags: /^(Map|Headers|URLSearchParams|FormData)$/,
  view(value, walk, tag) {
    if (tag !== 'Map') walk.secrets = walk.secrets.strict
    const shown = new Map()
    for (const pair of firstItems(walk, value)) {
      const [name, item] = withoutSecret(walk, pair as unknown[])
      // Only the others can have a name twice.
      shown.set(shown.has(name) ? `${name}#${shown.size}` : name, item)
    }
    return shown
  },
}
