// Prints a value as a copy for a formatter: an instance keeps its class, and holds only what the reading shows.
import { isShunned, read } from './access'
import { isPlain, prototypeOf, tagOf } from './inspect'
import { asRecord, mapFields, mapItems, type PrintItem } from './json-copy'
import type { Key } from './kinds/kind'
import { define, isFunction, isObject } from './objects'
import { harmless } from './platform'
import { type Printer, visit } from './reading'
import { CUT } from './text'
import type { Walk } from './walk'

/** A bounded copy without secrets. The default formatter prints it as it would print the value. */
export function dataCopy(walk: Walk, value: unknown, key?: Key): unknown {
  return isObject(value) ? visit(walk, value, key, printData) : leafCopy(walk, value)
}

// Apart from `dataCopy`, whose frame is on the stack once for each level of a value.
function leafCopy(walk: Walk, value: unknown): unknown {
  if (typeof value === 'string') {
    const text = walk.clean(value)
    // A formatter may leave a long text out, as it may a stack, and must still find what comes after it.
    walk.room -= Math.min(text.length, walk.rules.length >> 3)
    return text
  }
  if (typeof value === 'symbol' && walk.clean(String(value)) !== String(value))
    return walk.clean(String(value))
  if (!isFunction(value)) return value
  try {
    if (!walk.rules.depth) return CUT
    if (!isShunned(value) && Object.keys(value).length === 0) return value
    // Its properties may hold secrets.
    const given = read(value, 'name')
    const name = typeof given === 'string' ? given : ''
    return { [name]() {} }[name]
  } catch {
    return () => {}
  }
}

// A line names the class of each item of an array that it prints as a list, and of each instance in an instance.
const listedCopy: PrintItem<unknown> = (walk, item) => dataCopy(walk, item)
const fieldCopy: PrintItem<unknown> = (walk, item, key) =>
  dataCopy(walk, item, isPlain(item) ? key : undefined)

function copyInside(walk: Walk, view: unknown, source: object, key: Key): unknown {
  if (!isObject(view)) return dataCopy(walk, view)
  const isNamed = key === undefined && view === source
  if (Array.isArray(view) && (!isNamed || isPlain(view)))
    return mapItems(walk, view, isNamed ? listedCopy : dataCopy)
  if (view instanceof Map && view !== source && tagOf(source) === 'Map') {
    const entries = new Map()
    view.forEach((item, name) => entries.set(dataCopy(walk, name, ''), dataCopy(walk, item, '')))
    return entries
  }
  return mapFields(walk, asRecord(walk, view, source), isNamed && !isPlain(view) ? fieldCopy : dataCopy)
}

/** An object of the source's built-in kind, so that the methods of that kind work on the copy. */
function shellOf(kind: string, source: object, inside: unknown): object {
  try {
    if (kind === 'Date') return new Date((inside as string) ?? NaN)
    if (kind === 'URL') return new URL(inside as string)
    if (kind === 'RegExp' && inside === `${source}`)
      return RegExp((source as RegExp).source, (source as RegExp).flags)
    if (kind === 'Set') return new Set(inside as unknown[])
    if (kind === 'Map') return new Map(inside as Map<unknown, unknown>)
    if (/^(Number|Boolean|BigInt)$/.test(kind)) return Object(source.valueOf())
  } catch {
    // It is shown as something else.
  }
  return kind === 'Array' ? [] : kind === 'Error' ? Error() : {}
}

/** Gives what was copied from inside an instance the kind and class of that instance. */
function instanceCopy(kind: string, source: object, view: unknown, inside: unknown): object {
  const copy = shellOf(kind, source, inside)
  if (isObject(inside) && kind !== 'Set' && kind !== 'Map')
    for (const [name, item] of Object.entries(inside)) define(copy, name, item, true)
  if (view !== source) {
    define(
      copy,
      'toJSON',
      harmless(() => inside),
    )
    // The class's own would look for the fields that the copy lacks.
    define(copy, Symbol.for('nodejs.util.inspect.custom'), undefined)
    if (!isObject(inside) && kind === 'Object')
      define(
        copy,
        'toString',
        harmless(() => `${inside}`),
      )
  }
  // Last, so that no setter of the class runs.
  return Object.setPrototypeOf(copy, prototypeOf(source) ?? null)
}

const printData: Printer<unknown> = (walk, view, source, key) => {
  if (!source) return dataCopy(walk, view)
  const kind = tagOf(source)
  if (kind === 'Bytes' && !walk.rules.serializer && !walk.rules.passive && 'subarray' in source)
    return (source as Uint8Array).subarray(0, walk.rules.items + 1)
  const inside = copyInside(walk, view, source, key)
  return isPlain(source) ? inside : instanceCopy(kind, source, view, inside)
}
