// Tests and writes that run none of the program's code.

/** An object, seen as its fields. */
export type Fields = Record<PropertyKey, unknown>

/** Any function. */
export type Callable = (...args: unknown[]) => unknown

/** Whether a value is an object other than `null` or a function. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Whether a value is a function. */
export const isFunction = (value: unknown): value is Callable => typeof value === 'function'

/** Whether an object has a property of its own. */
export const hasOwn = (object: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(object, key)

/** Gives an object a property, whatever its prototype has under that key: a setter, or `__proto__`. */
export const define = (object: object, key: PropertyKey, value: unknown, enumerable?: boolean): boolean =>
  Reflect.defineProperty(object, key, { value, enumerable, writable: true, configurable: true })

/** Sets a field of a record of ours: even `__proto__`, or `toString` where the built-in prototypes are frozen. */
export function put(record: object, key: PropertyKey, value: unknown): void {
  // A bundle may have lost its strict mode, in which alone a refused assignment throws.
  'use strict'
  try {
    if (key !== '__proto__') return void ((record as Fields)[key] = value)
  } catch {
    // It is defined below.
  }
  define(record, key, value, true)
}

/** Does nothing. */
export const ignore = (): void => {}
