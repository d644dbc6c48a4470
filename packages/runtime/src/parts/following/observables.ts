// Follows the first subscription to an RxJS Observable. Nothing subscribes but the program.
import { type Call, hasOwn, isProxy, type Outcome, type Owner } from '../../core'

interface Observer {
  next(value: unknown): void
  error(error: unknown): void
  complete(): void
}

interface Subscriber extends Observer {
  add(teardown: unknown): void
}

/** As much of an Observable as is used. */
export interface Observable {
  subscribe(observer: Observer): unknown
}

type Constructor = new (subscribe: (subscriber: Subscriber) => unknown) => Observable

/** Whether a value is of RxJS's own class, with nothing added. A Subject has more to it than its subscriptions. */
export function isPlainObservable(value: object): value is Observable {
  try {
    const prototype = !isProxy(value) && Object.getPrototypeOf(value)
    return (
      !!prototype &&
      ['lift', 'pipe', 'subscribe', 'toPromise'].every((name) => hasOwn(prototype, name)) &&
      Object.keys(value).every((name) => /^(_subscribe|source|operator|_isScalar)$/.test(name))
    )
  } catch {
    return false
  }
}

/** Gives the Observable to return in the place of another. */
export function followObservable(source: Observable, call: Outcome, owner: Owner): Observable {
  const Plain = source.constructor as Constructor
  let isFirst = true
  return new Plain((subscriber) => {
    if (!isFirst) return source.subscribe(subscriber)
    isFirst = false
    let last: unknown
    subscriber.add(() => call.done(last))
    // What the subscriber does with a value is its own work, and not this call's.
    const outside = owner.capture?.() ?? ((body) => body())
    const observer: Observer = {
      next: (value) => outside(() => subscriber.next((last = value))),
      error: (error) => (call.fail(error), outside(() => subscriber.error(error))),
      complete: () => (call.done(last), outside(() => subscriber.complete())),
    }
    // This stage links the two before the source starts, so that `take(1)` can stop one that emits without end.
    const linked = new Plain((inner) => (subscriber.add(inner), source.subscribe(inner)))
    const subscribe = (): unknown => linked.subscribe(observer)
    const { context } = call as Partial<Call>
    return context ? context.run(subscribe) : subscribe()
  })
}
