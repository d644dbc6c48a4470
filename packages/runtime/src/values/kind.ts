import { shared } from '../shared'
import { UNREADABLE } from './text'

/** Whether a value is an object other than `null` or a function. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Whether a value is a function. */
export const isFunction = (value: unknown): value is (...args: any[]) => any => typeof value === 'function'

/** Reads a property, with a marker in place of a getter or Proxy trap that throws. */
export function read(object: any, key: PropertyKey): any {
  try {
    return object?.[key]
  } catch {
    return UNREADABLE
  }
}

/**
 * What a value is, whatever its realm: `Array`, `Error`, `Bytes` for a typed array, or else its built-in tag,
 * such as `Object`, `Map` or `Promise`. Empty for a value that cannot be looked at.
 */
export function kindOf(value: unknown): string {
  try {
    if (Array.isArray(value)) return 'Array'
    if (value instanceof Error) return 'Error'
    if (ArrayBuffer.isView(value)) return 'Bytes'
    const tag = Object.prototype.toString.call(value)
    // The usual answer is spared a new string.
    return tag === '[object Object]' ? 'Object' : tag.slice(8, -1).replace('DOMException', 'Error')
  } catch {
    return ''
  }
}

/** An object's prototype, or `undefined` where a Proxy refuses to tell. */
export function prototypeOf(value: object): any {
  try {
    return Object.getPrototypeOf(value)
  } catch {
    return undefined
  }
}

/** Whether a value is an object literal or an array, of any realm, or has no prototype. */
export function isPlain(value: unknown): boolean {
  if (!isObject(value)) return false
  const prototype = prototypeOf(value)
  return prototype === Object.prototype || prototype === null || (!!prototype && describe(prototype).isPlain)
}

/** The name of the class that owns a prototype: from the source where the plugin saw it. */
export const classNameOf = (prototype: object | undefined): string =>
  prototype ? (shared.classes.get(prototype) ?? describe(prototype)).name : 'Object'

const described = /* @__PURE__ */ new WeakMap<object, { name: string; isPlain: boolean }>()

/** What holds for all objects of a prototype. It is kept, since finding it takes as long as printing two fields. */
function describe(prototype: object): { name: string; isPlain: boolean } {
  let known = described.get(prototype)
  if (!known) {
    const name = read(read(prototype, 'constructor'), 'name')
    // `Array.prototype` is itself an array, and a subclass's prototype is not.
    const isPlain = kindOf(prototype) === 'Array' || prototypeOf(prototype) === null
    described.set(prototype, (known = { name: typeof name === 'string' ? name : 'Object', isPlain }))
  }
  return known
}

/** Whether a value is a promise of any realm or subclass, as opposed to a thenable that may be lazy. */
export const isPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) && (kindOf(value) === 'Promise' || value instanceof Promise)

/** Whether an object has a property of its own. */
export const hasOwn = (object: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(object, key)

/** Gives an object of ours a property, whatever its prototype has under that key: a setter, or `__proto__`. */
export const define = (object: object, key: PropertyKey, value: unknown, enumerable?: boolean): unknown =>
  Reflect.defineProperty(object, key, { value, enumerable, writable: true, configurable: true })

/** Sets a field of a record of ours, even one named `__proto__`. */
export function put(record: any, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') define(record, key, value, true)
  else record[key] = value
}

/** A value that is no object, as text. A function gives its name alone. */
export function leafText(value: unknown): string {
  if (!isFunction(value)) return String(value)
  const name = read(value, 'name')
  return `[Function: ${(typeof name === 'string' && name) || 'anonymous'}]`
}
