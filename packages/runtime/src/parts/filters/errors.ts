// `errorLevel` and `repeatErrors`.
import {
  errorType,
  guard,
  isClientError,
  isAlwaysSecret,
  isObject,
  isOffLimits,
  type Level,
  type Plan,
  rank,
  read,
  redactText,
  type ResolvedConfig,
  setLevel,
  shared,
} from '../../core'
import { harmless } from '../harmless'

/** A faulty `errorLevel` function does not cost the line. */
function levelOf(config: ResolvedConfig, error: unknown): Level | 'silent' {
  const { errorLevel } = config
  if (typeof errorLevel !== 'function') return errorLevel!
  const pick = (): Level | 'silent' => {
    const picked = errorLevel(error)
    if (picked === 'silent' || rank(picked) >= 0) return picked
    throw new TypeError('logweave: config.errorLevel must return a level or silent')
  }
  return guard(config, pick) ?? 'error'
}

/** What stands for an error that has been printed in full already. */
function repeatedError(source: object): object {
  function message(): unknown {
    const text = read(source, 'message')
    return typeof text === 'string' && !isOffLimits(source) && isClientError(source)
      ? redactText(text, isAlwaysSecret, true)
      : text
  }
  const summary = { type: errorType(source), message: undefined, repeated: true }
  // A getter, so that the message is read only where it is shown.
  return Object.defineProperty(summary, 'message', { get: harmless(message) })
}

/** Has a plan write its errors at their level, and in full only once if so configured. */
export function planErrors(plan: Plan): void {
  const { end, write, config } = plan
  if (config.errorLevel) {
    plan.end = (call) => {
      if (call.phase === 'error') setLevel(call, levelOf(config, call.value))
      end(call)
    }
  }
  if (!config.include.result) return
  plan.write = (call) => {
    const { value } = call
    if (call.phase === 'error' && isObject(value)) {
      if (config.repeatErrors === false && shared.printedErrors.has(value)) call.value = repeatedError(value)
      shared.printedErrors.add(value)
    }
    write(call)
  }
}
