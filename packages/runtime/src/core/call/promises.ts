// Listens to the promises that calls return.
import { shared } from '../shared'
import { type Fields, hasOwn } from '../values/objects'

/** Takes a result, or what was thrown. */
export type Listener = (value: unknown) => void

/** What is told how a promise settles. */
export interface Outcome {
  done: Listener
  fail: Listener
}

/** Whether a prototype is that of the platform's own promises, in any realm. */
export const isNativePrototype = (prototype: object): boolean =>
  hasOwn(prototype, Symbol.toStringTag) &&
  /^function Promise\(\) {\s+\[native/.test(Function.prototype.toString.call(prototype.constructor))

/**
 * Whether a value is a promise that is no subclass and has no `then` of its own: a native one of any realm, or one of
 * the class that zone.js or a polyfill has put into the global `Promise`.
 */
export function isPlainPromise(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  const isKnown = prototype === Promise.prototype || (!!prototype && isNativePrototype(prototype))
  return isKnown && (value as Promise<unknown>).then === prototype.then
}

/** What Node keeps on every promise while async hooks or domains are on, and what zone.js and Bluebird keep on theirs. */
const BOOKKEEPING =
  /^Symbol\(((trigger_)?async_id_symbol|kResourceStore|destroyed)\)$|^domain$|^__zone_symbol__|^_(bitField|trace|\w+0)$/

/** As the promises of ky and Stripe have. */
const hasOwnProperties = (promise: object): boolean =>
  Reflect.ownKeys(promise).some((key) => !BOOKKEEPING.test(String(key)))

/**
 * Listens to a promise that a method returned, and gives the promise to return in its place. Listening marks the
 * source as handled, so only a chained promise can still report a rejection that the caller drops. But a program that
 * can reach the source another way may handle only that one, and so it gets the source itself.
 */
export function follow(source: object, outcome: Outcome, isHeld: boolean): unknown {
  const promise = source as Promise<unknown>
  const known = isHeld || hasOwnProperties(promise) ? promise : shared.chainedPromises.get(promise)
  const chained = promise.then(
    (value) => (outcome.done(value), known ? undefined : value),
    (error) => {
      outcome.fail(error)
      if (!known) throw error
    },
  )
  shared.chainedPromises.set(promise, known ?? chained)
  return known ?? chained
}

/**
 * Listens to what an async function returns, and gives the value to return in its place. For a thenable that is
 * a stand-in which the engine adopts in the same number of ticks. An `await` would settle sooner, and so
 * reorder the program.
 */
export function observe(value: unknown, outcome: Outcome): unknown {
  let then: unknown
  try {
    then = Object(value) === value && (value as Fields).then
  } catch (error) {
    outcome.fail(error)
    throw error
  }
  if (typeof then !== 'function') {
    outcome.done(value)
    return value
  }
  return {
    // oxlint-disable-next-line no-thenable
    then(resolve: Listener, reject: Listener) {
      let calls = 0
      const onError: Listener = (error) => {
        if (calls++) return
        outcome.fail(error)
        reject(error)
      }
      const onValue: Listener = (next) => {
        try {
          if (!calls++) resolve(observe(next, outcome))
        } catch (error) {
          reject(error)
        }
      }
      try {
        then.call(value, onValue, onError)
      } catch (error) {
        onError(error)
      }
    },
  }
}
