// What a value is, as opposed to what it holds.
import { shared } from '../shared'
import { isOffLimits, mayNotRun, read } from './access'
import { isFunction, isObject } from './objects'
import { GETTER } from './text'

/**
 * What an object is, whatever its realm: `Array`, `Error`, `Bytes` for a typed array, or else its built-in tag,
 * such as `Object`, `Map` or `Promise`. `Proxy` for one that is off limits, and empty where asking throws.
 */
export function tagOf(value: unknown): string {
  try {
    if (isOffLimits(value)) return 'Proxy'
    if (Array.isArray(value)) return 'Array'
    if (value instanceof Error) return 'Error'
    if (ArrayBuffer.isView(value)) return 'Bytes'
    if (mayNotRun(value as object, Symbol.toStringTag)) return 'Object'
    const tag = Object.prototype.toString.call(value)
    // The usual answer is spared a new string.
    return tag === '[object Object]' ? 'Object' : tag.slice(8, -1).replace('DOMException', 'Error')
  } catch {
    return ''
  }
}

/** An object's prototype, or `undefined` where a Proxy refuses to tell or may not be asked. */
export function prototypeOf(value: object): object | null | undefined {
  try {
    return isOffLimits(value) ? undefined : Object.getPrototypeOf(value)
  } catch {
    return undefined
  }
}

/** Whether a value is an object literal or an array, of any realm, or has no prototype. */
export const isPlain = (value: unknown): boolean => isObject(value) && isPlainPrototype(prototypeOf(value))

/** The same by its prototype. */
export function isPlainPrototype(prototype: object | null | undefined): boolean {
  if (prototype === Object.prototype || prototype === Array.prototype || prototype === null) return true
  const above = prototype && prototypeOf(prototype)
  // `Array.prototype` is itself an array, and a subclass's prototype is not.
  return above === null || (!!above && Array.isArray(prototype))
}

/** The name of the class that owns a prototype: from the source where the plugin saw it. */
export function classNameOf(prototype: object | null | undefined): string {
  const name = shared.classes.get(prototype!)?.name ?? read(read(prototype, 'constructor'), 'name')
  return typeof name === 'string' && name !== GETTER ? name : 'Object'
}

/** The name of an object's class. */
export const typeOf = (value: object): string => classNameOf(prototypeOf(value))

/** Whether a value is a promise of any realm or subclass, as opposed to a thenable that may be lazy. */
export const isPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) && !isOffLimits(value) && (tagOf(value) === 'Promise' || value instanceof Promise)

/** A value that is no object, as text. A function gives its name alone. */
export function leafText(value: unknown): string {
  if (!isFunction(value)) return String(value)
  const name = read(value, 'name')
  return `[Function: ${(typeof name === 'string' && name) || 'anonymous'}]`
}
