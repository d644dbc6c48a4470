// Listens to the promises that calls return.
import { shared } from '../shared'
import { type Fields, isObject } from '../values/objects'
import { ownValue } from '../values/platform'
import { forwardProperties } from './forward'

/** Takes a result, or what was thrown. */
export type Listener = (value: unknown) => void

/** Whether a value is a native promise, of any realm, that is no subclass and has no `then` of its own. */
export function isPlainPromise(value: object): value is Promise<unknown> {
  try {
    // Most objects end here, with none of their properties read.
    if (!(value instanceof Promise) && value instanceof Object) return false
    const prototype = Object.getPrototypeOf(value)
    const isNative =
      prototype === Promise.prototype || isPromiseOfOtherRealm(ownValue(prototype, 'constructor'))
    return isNative && (value as Promise<unknown>).then === prototype.then
  } catch {
    return false
  }
}

const isPromiseOfOtherRealm = (type: unknown): boolean =>
  typeof type === 'function' &&
  /^function Promise\(\) {\s+\[native/.test(Function.prototype.toString.call(type))

/** What Node keeps on every promise while async hooks or domains are on. */
const BOOKKEEPING = /^Symbol\(((trigger_)?async_id_symbol|kResourceStore|destroyed)\)$|^domain$/

const isDressed = (promise: object): boolean =>
  Reflect.ownKeys(promise).some((key) => !(ON_SERVER && BOOKKEEPING.test(String(key))))

/**
 * Listens to a promise that a method returned, and gives the promise to return in its place. Listening marks the
 * source as handled, so only a chained promise can still report a rejection that the caller drops. But a program that
 * can reach the source another way may handle only that one, and so it gets the source itself.
 */
export function follow(
  source: Promise<unknown>,
  done: Listener,
  failed: Listener,
  isHeld?: boolean,
): unknown {
  const { chainedPromises } = shared
  let given = chainedPromises.get(source)
  if (isHeld || isDressed(source)) chainedPromises.set(source, (given = source))
  if (given) {
    source.then(done, failed)
  } else {
    given = source.then(
      (value) => (done(value), value),
      (error) => {
        failed(error)
        throw error
      },
    )
    chainedPromises.set(source, given)
  }
  if (given !== source) forwardProperties(source, given)
  return given
}

/**
 * Listens to what an async function returns, and gives the value to return in its place. For a thenable that is
 * a stand-in which the engine adopts in the same number of ticks. An `await` would settle sooner, and so
 * reorder the program.
 */
export function observe(value: unknown, done: Listener, failed: Listener): unknown {
  let then: unknown
  try {
    then = (isObject(value) || typeof value === 'function') && (value as Fields).then
  } catch (error) {
    failed(error)
    throw error
  }
  if (typeof then !== 'function') {
    done(value)
    return value
  }
  return {
    // oxlint-disable-next-line no-thenable
    then(resolve: Listener, reject: Listener) {
      let calls = 0
      const onError: Listener = (error) => {
        if (calls++) return
        failed(error)
        reject(error)
      }
      const onValue: Listener = (next) => {
        try {
          if (!calls++) resolve(observe(next, done, failed))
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
