import {
  type Arguments,
  type Call,
  followResult,
  ignore,
  isObject,
  isPending,
  LoggedCall,
  OFF,
  type Outcome,
  type Plan,
  settleResult,
  shared,
  type Site,
} from '../../core'

/** Stands in for every call of a site that logs only failure, so that a success needs no object of its own. */
export class ErrorsOnly implements Call {
  constructor(readonly plan: Plan) {}

  /** It asks all here, since generated code has to make an `arguments` object for `exit`. */
  wants(result: unknown): boolean {
    try {
      // It cannot remember that this call came from a logger, so that is asked now.
      return isObject(result) && isPending(this.plan, result) && !shared.writing
    } catch {
      return false
    }
  }

  exit(result: unknown, receiver: unknown, args: Arguments, held?: unknown): unknown {
    try {
      return followResult(this.plan, result as object, outcomeFor(this, receiver, args), held === result)
    } catch {
      // It only looked like a promise.
      return result
    }
  }

  settle(result: unknown, receiver: unknown, args: Arguments): unknown {
    const mayFail = Object(result) === result && !shared.writing
    return mayFail ? settleResult(this.plan, result, outcomeFor(this, receiver, args)) : result
  }

  fail(error: unknown, receiver: unknown, args: Arguments): unknown {
    if (shared.writing) return error
    // Under the global config that the call began with.
    const plan = (this.plan.site as Site).planFor(receiver, this.plan.layers[0])
    if (plan && plan.idle !== OFF) new LoggedCall(plan, 'start', receiver, args).fail(error)
    return error
  }

  done(): void {}

  awaited(result: unknown): unknown {
    return result
  }
}

function outcomeFor(standIn: ErrorsOnly, receiver: unknown, args: Arguments): Outcome {
  return { done: ignore, fail: (error) => standIn.fail(error, receiver, args) }
}
