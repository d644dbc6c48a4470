// Calls an object's `toJSON`, where that does no harm.
import { isPassive, isProgramCode, methodOf } from '../access'
import { isPromise } from '../inspect'
import { type Callable, type Fields, ignore } from '../objects'
import { opaque } from '../stand-ins'
import type { Key } from './kind'

/** An `async` function, also as compilers lower one. Such a `toJSON` reads a response's body, as Stripe's do. */
const ASYNC = /^async\b|__awaiter|syncToGenerator|__async\(|return new Promise\b/

const judged = /* @__PURE__ */ new WeakMap<Callable, boolean>()

function isAsync(fn: Callable): boolean {
  if (!judged.has(fn)) judged.set(fn, ASYNC.test(Function.prototype.toString.call(fn)))
  return judged.get(fn)!
}

/** Whether an object has a `toJSON`, be it one that may not be called. */
export function hasOwnForm(value: object): boolean {
  if (isPassive()) return isProgramCode(value, 'toJSON') || !!methodOf(value, 'toJSON')
  return (value as Fields).toJSON !== undefined && !!methodOf(value, 'toJSON')
}

/** What that gives. Where it cannot be had, the object's fields may be what it hides, so only its class is left. */
export function ownFormOf(value: object, key: Key): unknown {
  const toJSON = methodOf(value, 'toJSON')
  if (!toJSON || isAsync(toJSON)) return opaque(value)
  const form = toJSON.call(value, `${key ?? ''}`)
  if (!isPromise(form)) return form
  // Another `then` than the platform's might start something.
  Promise.prototype.then.call(form, undefined, ignore)
  return opaque(value)
}
