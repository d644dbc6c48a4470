// Watches a thenable that may be lazy, such as an ORM's query. Only the program's own `then` may start it.
import { type Callable, define, isFunction, isProxy, type Listener, type Outcome, read } from '../../core'

/** A builder that returns itself from each of its methods must not pile up calls for ever. */
const MOST_LISTENERS = 100

/** The calls that wait for each thenable that nobody has asked yet. */
const waiting = /* @__PURE__ */ new WeakMap<object, Outcome[]>()

/** Passes a program's call of `then`, `catch` or `finally` on, and hears how it settles. */
function ask(
  method: Callable,
  name: string,
  thenable: unknown,
  args: unknown[],
  done: Listener,
  failed: Listener,
): unknown {
  const onValue = (handler?: unknown) => (value: unknown) => {
    done(value)
    return isFunction(handler) ? handler(value) : value
  }
  const onError = (handler?: unknown) => (error: unknown) => {
    failed(error)
    if (isFunction(handler)) return handler(error)
    throw error
  }
  if (name === 'then') return method.call(thenable, onValue(args[0]), onError(args[1]), ...args.slice(2))
  // The promise that `finally` gives fails too when its callback throws, which is no failure of the thenable's.
  // So, as the language does, `finally` is taken as a `then`: on a promise that follows the thenable.
  if (name === 'finally') {
    const then = read(thenable, 'then') as Callable
    const heard = then.call(thenable, onValue(), onError())
    const promise = isFunction(read(heard, 'finally')) ? (heard as Promise<unknown>) : Promise.resolve(heard)
    return promise.finally(...(args as [() => void]))
  }
  // Bluebird's `catch` takes filters before the handler.
  const started = method.apply(thenable, [...args.slice(0, -1), onError(args[args.length - 1])])
  // `catch` hears only of a failure. It has started the thenable by now, so a `then` on its result is safe, and hears the value.
  const then = started === thenable ? undefined : read(started, 'then')
  return isFunction(then) ? then.call(started, onValue(), onError()) : started
}

/** Has a thenable tell how it settles, once the program asks for that. Gives `false` where it cannot be watched. */
export function watchThenable(thenable: object, call: Outcome): boolean {
  const others = waiting.get(thenable)
  if (others) return others.length < MOST_LISTENERS && others.push(call) > 0
  // `await` does not call the `then` of a native promise.
  if (isProxy(thenable) || read(thenable, 'constructor') === Promise) return false

  const listeners = [call]
  const tell =
    (which: keyof Outcome): Listener =>
    (outcome) =>
      listeners.splice(0).forEach((each) => each[which](outcome))
  const undo: (() => void)[] = []
  function restore(): void {
    if (waiting.get(thenable) === listeners) waiting.delete(thenable)
    for (const step of undo.splice(0)) step()
  }

  for (const name of ['then', 'catch', 'finally']) {
    const method = read(thenable, name)
    if (!isFunction(method)) continue
    function watching(this: unknown, ...args: unknown[]): unknown {
      // A copy made from its properties, or an heir, is not the one that the call returned.
      if (this !== thenable) return (method as Callable).apply(this, args)
      restore()
      try {
        return ask(method as Callable, name, this, args, tell('done'), tell('fail'))
      } catch (error) {
        tell('fail')(error)
        throw error
      }
    }
    const own = Object.getOwnPropertyDescriptor(thenable, name)
    if (!define(thenable, name, watching, own?.enumerable)) {
      restore()
      return false
    }
    undo.push(() =>
      own ? Reflect.defineProperty(thenable, name, own) : Reflect.deleteProperty(thenable, name),
    )
  }
  waiting.set(thenable, listeners)
  return true
}
