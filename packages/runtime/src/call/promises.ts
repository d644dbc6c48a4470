import { shared } from '../shared'
import { isObject, prototypeOf, read } from '../values/kind'
import { isPromise } from './faults'
import { forwardProperties } from './forward'

type Listener = (value: unknown) => void

/** Whether a value is a native promise, of any realm, that is no subclass and has no `then` of its own. */
export function isPlainPromise(value: object): value is Promise<unknown> {
  const prototype = prototypeOf(value)
  const isNative =
    prototype === Promise.prototype ||
    (read(prototype, Symbol.toStringTag) === 'Promise' &&
      /^function Promise\(\) {\s+\[native/.test(read(prototype, 'constructor')))
  return isNative && read(value, 'then') === prototype.then
}

/**
 * Listens to a promise that a method returned, and gives the promise to return in its place. Listening marks
 * the source as handled, so only a chained promise can still report a rejection that the caller drops.
 */
export function chain(source: PromiseLike<unknown>, done: Listener, failed: Listener): Promise<unknown> {
  let chained = shared.chainedPromises.get(source)
  if (chained) {
    // A thenable may be lazy and run again at each `then`.
    ;(isPromise(source) ? source : chained).then(done, failed)
  } else {
    chained = (isPromise(source) ? source : Promise.resolve(source)).then(
      (value) => (done(value), value),
      (error) => {
        failed(error)
        throw error
      },
    )
    shared.chainedPromises.set(source, chained)
  }
  forwardProperties(source, chained)
  return chained
}

/**
 * Listens to what an async function returns, and gives the value to return in its place. For a thenable that is
 * a stand-in which the engine adopts in the same number of ticks. An `await` would settle sooner, and so
 * reorder the program.
 */
export function observe(value: any, done: Listener, failed: Listener): unknown {
  let then: unknown
  try {
    then = (isObject(value) || typeof value === 'function') && value.then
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
