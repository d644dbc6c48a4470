// What a value is, as opposed to what it holds.
import { shared } from '../shared'
import { isPassive, isProgramCode, isShunned, read } from './access'
import { isFunction, isObject } from './objects'
import { GETTER } from './text'

/**
 * What a value is, whatever its realm: `Array`, `Error`, `Bytes` for a typed array, or else its built-in tag,
 * such as `Object`, `Map` or `Promise`. Under `passive` it may be `Proxy`. Empty for one that cannot be looked at.
 */
export function tagOf(value: unknown): string {
  try {
    if (isShunned(value)) return 'Proxy'
    if (Array.isArray(value)) return 'Array'
    if (value instanceof Error) return 'Error'
    if (ArrayBuffer.isView(value)) return 'Bytes'
    if (isPassive() && isObject(value) && isProgramCode(value, Symbol.toStringTag)) return 'Object'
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
    return isShunned(value) ? undefined : Object.getPrototypeOf(value)
  } catch {
    return undefined
  }
}

/** Whether a value is an object literal or an array, of any realm, or has no prototype. */
export function isPlain(value: unknown): boolean {
  if (!isObject(value)) return false
  const prototype = prototypeOf(value)
  if (prototype === Object.prototype || prototype === Array.prototype || prototype === null) return true
  return !!prototype && describe(prototype).isPlain
}

/** The name of the class that owns a prototype: from the source where the plugin saw it. */
export const classNameOf = (prototype: object | null | undefined): string =>
  prototype ? (shared.classes.get(prototype) ?? describe(prototype)).name : 'Object'

/** The name of an object's class. */
export const typeOf = (value: object): string => classNameOf(prototypeOf(value))

const described = /* @__PURE__ */ new WeakMap<object, { name: string; isPlain: boolean }>()

/** What holds for all objects of a prototype. It is kept, since finding it takes as long as printing two fields. */
function describe(prototype: object): { name: string; isPlain: boolean } {
  let known = described.get(prototype)
  if (!known) {
    const name = read(read(prototype, 'constructor'), 'name')
    // `Array.prototype` is itself an array, and a subclass's prototype is not.
    const isPlain = tagOf(prototype) === 'Array' || prototypeOf(prototype) === null
    known = { name: typeof name === 'string' && name !== GETTER ? name : 'Object', isPlain }
    if (name !== GETTER) described.set(prototype, known)
  }
  return known
}

/** Whether a value is a promise of any realm or subclass, as opposed to a thenable that may be lazy. */
export const isPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) && !isShunned(value) && (tagOf(value) === 'Promise' || value instanceof Promise)

/** A value that is no object, as text. A function gives its name alone. */
export function leafText(value: unknown): string {
  if (!isFunction(value)) return String(value)
  const name = read(value, 'name')
  return `[Function: ${(typeof name === 'string' && name) || 'anonymous'}]`
}
