import type { IClassLoggerConfig, Limits } from '../config/types'
import { shared } from '../shared'
import { isObject, kindOf } from '../values/kind'
import { DEFAULT_LIMITS } from '../values/walk'

let quietUntil = 0
let quietUnder: IClassLoggerConfig | undefined

/** The default `onError`. A broken logger fails on every call, so it speaks once a minute, or per `setConfig`. */
function printFault(fault: unknown): void {
  if (quietUnder === shared.config && Date.now() < quietUntil) return
  quietUnder = shared.config
  quietUntil = Date.now() + 60_000
  console.error('logweave: logging failed (set onError to see every fault):', fault)
}

/** Whether a value is a promise of any realm or subclass, as opposed to a thenable that may be lazy. */
export const isPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) && (kindOf(value) === 'Promise' || value instanceof Promise)

/** Reports it if what a user's callback returned is a promise that rejects. */
export function catchRejection(config: IClassLoggerConfig, returned: unknown): void {
  if (isPromise(returned)) returned.then(undefined, (fault) => report(config, fault))
}

/** Runs logging work so that no fault leaves it, and no call that it makes is logged. */
export function guard(config: IClassLoggerConfig, work: () => unknown): void {
  const { writing } = shared
  shared.writing = writing ?? ({ ...DEFAULT_LIMITS, ...config.limits } as Limits)
  try {
    catchRejection(config, work())
  } catch (fault) {
    report(config, fault)
  } finally {
    shared.writing = writing
  }
}

// A fault in `onError` itself has nowhere left to go.
const IGNORE_FAULTS: IClassLoggerConfig = {}

/** Hands a fault of the logging to `onError`. */
export function report(config: IClassLoggerConfig, fault: unknown): void {
  if (config !== IGNORE_FAULTS) guard(IGNORE_FAULTS, () => (config.onError ?? printFault)(fault))
}
