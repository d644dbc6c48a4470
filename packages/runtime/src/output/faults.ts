import { shared } from '../shared'
import { isPromise } from '../values/inspect'
import { DEFAULT_LIMITS } from '../values/walk'

/** A config, as far as it says where faults of the logging go. */
export interface FaultHandler {
  onError?: (fault: unknown) => void
}

let quietUntil = 0
let quietUnder: object | undefined

/** The default `onError`. A broken logger fails on every call, so it speaks once a minute, or per `setConfig`. */
function printFault(fault: unknown): void {
  if (quietUnder === shared.config && Date.now() < quietUntil) return
  quietUnder = shared.config
  quietUntil = Date.now() + 60_000
  console.error('logweave: logging failed (set onError to see every fault):', fault)
}

/** Reports it if what a user's callback returned is a promise that rejects. */
export function catchRejection(config: FaultHandler, returned: unknown): void {
  if (returned !== undefined && isPromise(returned))
    returned.then(undefined, (fault) => report(config, fault))
}

/** Runs logging work so that no fault leaves it, and no call that it makes is logged. A fault gives `otherwise`. */
export function guard<Result>(config: FaultHandler, work: () => Result, otherwise?: Result): Result {
  const { writing } = shared
  shared.writing ??= DEFAULT_LIMITS
  try {
    const result = work()
    catchRejection(config, result)
    return result
  } catch (fault) {
    report(config, fault)
    return otherwise!
  } finally {
    shared.writing = writing
  }
}

// A fault in `onError` itself has nowhere left to go.
const IGNORE_FAULTS: FaultHandler = {}

/** Hands a fault of the logging to `onError`. */
export function report(config: FaultHandler, fault: unknown): void {
  if (config !== IGNORE_FAULTS) guard(IGNORE_FAULTS, () => (config.onError ?? printFault)(fault))
}
