// The one owner of `shared.writing`. While that is set, no call is logged, and values are read under its rules.
import { shared } from './shared'
import { isPromise } from './values/inspect'
import { DEFAULT_LIMITS } from './values/limits'

/** A config, as far as it says where faults of the logging go. */
export interface FaultHandler {
  onError?: (fault: unknown) => void
}

/** Runs logging work under some rules for values. */
export function under<Arg, Result>(rules: object, work: (arg: Arg) => Result, arg?: Arg): Result {
  const { writing } = shared
  shared.writing = rules
  try {
    return work(arg!)
  } finally {
    shared.writing = writing
  }
}

/** The same for work that no fault may leave. A fault is reported, and gives `undefined`. */
export function guard<Arg, Result>(
  config: FaultHandler,
  work: (arg: Arg) => Result,
  arg?: Arg,
  rules = shared.writing ?? DEFAULT_LIMITS,
): Result | undefined {
  const { writing } = shared
  shared.writing = rules
  try {
    return work(arg!)
  } catch (fault) {
    report(config, fault)
  } finally {
    shared.writing = writing
  }
}

/** The same for work that reads the program's values, which must subscribe no reactive effect. */
export const guardReading = <Result>(
  config: FaultHandler & { untracked?: (<Value>(read: () => Value) => Value) | undefined },
  work: () => Result,
  rules?: object,
): Result | undefined => guard(config, config.untracked ? () => config.untracked!(work) : work, 0, rules)

/** Reports it if what a user's callback returned is a promise that rejects. */
export function catchRejection(config: FaultHandler, returned: unknown): void {
  if (isPromise(returned)) returned.then(undefined, (fault) => report(config, fault))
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

// A fault in `onError` itself has nowhere left to go.
const IGNORE_FAULTS: FaultHandler = {}

/** Hands a fault of the logging to `onError`. */
export function report(config: FaultHandler, fault: unknown): void {
  if (config !== IGNORE_FAULTS)
    guard(IGNORE_FAULTS, () => catchRejection(IGNORE_FAULTS, (config.onError ?? printFault)(fault)))
}
