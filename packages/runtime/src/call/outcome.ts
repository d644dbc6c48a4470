import { isErrorLevel } from '../config/levels'
import type { Level, ResolvedConfig } from '../config/types'
import { shared } from '../shared'
import { classNameOf, isObject, prototypeOf, read } from '../values/kind'
import { guard } from './faults'

/** The level at which an error is logged. A faulty `errorLevel` function does not cost the line. */
export function levelOfError(config: ResolvedConfig, error: unknown): Level | 'silent' {
  const { errorLevel } = config
  if (typeof errorLevel === 'string') return errorLevel
  let level: Level | 'silent' = 'error'
  guard(config, () => {
    const picked = errorLevel(error)
    if (!isErrorLevel(picked))
      throw new TypeError('logweave: config.errorLevel must return a level or silent')
    level = picked
  })
  return level
}

/** The error to print: itself, or under `repeatErrors: false` a summary of one that was printed before. */
export function errorToPrint(config: ResolvedConfig, error: unknown): unknown {
  if (!isObject(error) || !config.include.result) return error
  if (config.repeatErrors === false && shared.printedErrors.has(error)) {
    return { type: classNameOf(prototypeOf(error)), message: read(error, 'message'), repeated: true }
  }
  shared.printedErrors.add(error)
  return error
}
