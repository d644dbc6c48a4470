// Calls an object's `toJSON`, where that does no harm.
import { findProperty, mayNotRun } from '../access'
import { isPromise } from '../inspect'
import { type Callable, type Fields, ignore, isFunction } from '../objects'
import type { Key } from '../reader'

/** An `async` function, also as compilers lower one. Such a `toJSON` reads a response's body, as Stripe's do. */
const ASYNC = /^async\b|__awaiter|syncToGenerator|__async\(|return new Promise\b/

/** What `toJsonResult` gives where the method may not be called. The object's fields may be what it hides. */
export const WITHHELD = {}

/** Whether an object really has a `toJSON`. One that a Proxy's `get` makes up may be a remote call. */
export function hasToJson(value: object): boolean {
  if (mayNotRun(value, 'toJSON')) return true
  const { toJSON } = value as Fields
  return isFunction(toJSON) && (toJSON === Date.prototype.toJSON || !!findProperty(value, 'toJSON')[0])
}

/** What that gives, or `WITHHELD`. */
export function toJsonResult(value: object, key: Key): unknown {
  const toJSON = !mayNotRun(value, 'toJSON') && ((value as Fields).toJSON as Callable)
  if (toJSON === Date.prototype.toJSON) return toJSON.call(value)
  if (!toJSON || ASYNC.test(Function.prototype.toString.call(toJSON))) return WITHHELD
  const form = toJSON.call(value, `${key ?? ''}`)
  if (!isPromise(form)) return form
  // Another `then` than the platform's might start something.
  Promise.prototype.then.call(form, undefined, ignore)
  return WITHHELD
}
