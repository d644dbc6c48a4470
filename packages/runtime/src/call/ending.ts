// When a call ends: at once, or with the promise, thenable or Observable that it returns.
import { guard } from '../output/faults'
import { shared } from '../shared'
import { hasTraps, peek, read } from '../values/access'
import { isFunction, isObject } from '../values/objects'
import { followObservable, isPlainObservable } from './observables'
import type { Arguments, Call, CallContext, CallPlan } from './plan'
import { follow, isPlainPromise, type Listener, observe } from './promises'
import { watchThenable } from './thenables'

/** Under `passive`, not even a Proxy's prototype is asked for. */
const mayLookAt = (value: unknown, { rules }: CallPlan): value is object =>
  isObject(value) && !(ON_SERVER && rules.passive === true && hasTraps(value))

function isThenable(value: object, { config, rules }: CallPlan): boolean {
  const hasThen = (): boolean => isFunction((rules.passive ? peek : read)(value, 'then'))
  return config.untracked ? guard(config, () => config.untracked!(hasThen)) : hasThen()
}

/** Under `passive`, an async function's result is left to the engine unless it plainly has a `then`. */
const isAdopted = (value: unknown, plan: CallPlan): boolean =>
  Object(value) === value &&
  (plan.rules.passive !== true || (!hasTraps(value) && isFunction(peek(value, 'then'))))

/** What a logged call and the stand-in for errors have in common. */
export abstract class Ending implements Call {
  context: CallContext | undefined = undefined

  constructor(readonly plan: CallPlan) {}

  abstract fail(error: unknown, receiver: unknown, args: Arguments): unknown
  abstract done(result?: unknown): void
  abstract awaited(result: unknown, keep: Listener): unknown
  /** Whether the call's end may still have something to log. */
  protected abstract listens(): boolean

  wants(result: unknown): boolean {
    return typeof result === 'object'
  }

  exit(result: unknown, receiver: unknown, args: Arguments, held?: unknown): unknown {
    return mayLookAt(result, this.plan)
      ? this.exitWithObject(result, receiver, args, held)
      : this.pass(result)
  }

  settle(result: unknown, receiver: unknown, args: Arguments): unknown {
    const { plan } = this
    if (!isAdopted(result, plan) || !this.listens()) return this.pass(result)
    const failed: Listener = (error) => this.fail(error, receiver, args)
    if (plan.config.followObservables && isObject(result) && isPlainObservable(result))
      return followObservable(result, this, plan.tree, failed)
    return observe(result, (value) => this.done(value), failed)
  }

  private pass(result: unknown): unknown {
    this.done(result)
    return result
  }

  private exitWithObject(result: object, receiver: unknown, args: Arguments, held: unknown): unknown {
    const { followThenables, followObservables } = this.plan.config
    const isPromise = isPlainPromise(result)
    if (!(isPromise || followThenables || followObservables) || !this.listens()) return this.pass(result)
    return this.wait(result, isPromise, held === result, (error) => this.fail(error, receiver, args))
  }

  private wait(result: object, isPromise: boolean, isHeld: boolean, failed: Listener): unknown {
    const { plan } = this
    const done: Listener = (value) => this.done(value)
    try {
      if (isPromise) return follow(result as Promise<unknown>, done, failed, isHeld)
      if (plan.config.followObservables && isPlainObservable(result))
        return followObservable(result, this, plan.tree, failed)
      if (plan.config.followThenables && isThenable(result, plan) && watchThenable(result, done, failed))
        return result
    } catch {
      // It only looked like one.
    }
    return this.pass(result)
  }
}

/** Stands in for every call of a site that logs only failure, so that a success needs no object of its own. */
export class ErrorsOnly extends Ending {
  fail(error: unknown, receiver: unknown, args: Arguments): unknown {
    if (!shared.writing) this.plan.failLate(error, receiver, args)
    return error
  }

  done(): void {}

  awaited(result: unknown): unknown {
    return result
  }

  /** It cannot remember that this call came from a logger, so it is asked now. */
  protected listens(): boolean {
    return !shared.writing
  }
}

const same = (value: unknown): unknown => value

/** Stands in for every call that is not logged at all. */
export const OFF: Call = {
  context: undefined,
  wants: () => false,
  exit: same,
  settle: same,
  fail: same,
  awaited: same,
  done() {},
}
