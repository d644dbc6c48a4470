// `errorLevel` and `repeatErrors`.
import {
  errorType,
  guard,
  isAlwaysSecret,
  isClientError,
  isObject,
  isOffLimits,
  type Level,
  type LoggedCall,
  markAsOurs,
  rank,
  read,
  redactText,
  type ResolvedConfig,
  shared,
} from '../../core'

/** The level of an error's line. A faulty `errorLevel` function does not cost the line. */
export function levelOfError(config: ResolvedConfig, error: unknown): Level | 'silent' {
  const { errorLevel = 'error' } = config
  if (typeof errorLevel !== 'function') return errorLevel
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
  return Object.defineProperty(summary, 'message', { get: markAsOurs(message) })
}

/** Takes note of an error that is about to be printed. Under `repeatErrors: false`, that is done in full only once. */
export function shortenRepeatedError(call: LoggedCall): void {
  const { value, plan } = call
  if (!plan.config.include.result || !isObject(value)) return
  if (plan.config.repeatErrors === false && shared.printedErrors.has(value)) call.value = repeatedError(value)
  shared.printedErrors.add(value)
}
