import { isErrorLevel } from '../config/levels'
import type { ResolvedConfig } from '../config/types'
import { guard } from '../output/faults'
import type { Level } from '../output/types'
import { shared } from '../shared'
import { repeatedError } from '../values/kinds/errors'
import { isObject } from '../values/objects'

/** The level at which an error is logged. A faulty `errorLevel` function does not cost the line. */
export function levelOfError(config: ResolvedConfig, error: unknown): Level | 'silent' {
  const { errorLevel } = config
  if (typeof errorLevel === 'string') return errorLevel
  const pick = (): Level | 'silent' => {
    const picked = errorLevel(error)
    if (isErrorLevel(picked)) return picked
    throw new TypeError('logweave: config.errorLevel must return a level or silent')
  }
  return guard(config, pick, 'error')
}

/** The error to print: itself, or under `repeatErrors: false` a summary of one that was printed before. */
export function errorToPrint(config: ResolvedConfig, error: unknown): unknown {
  if (!isObject(error) || !config.include.result) return error
  if (config.repeatErrors === false && shared.printedErrors.has(error)) return repeatedError(error)
  shared.printedErrors.add(error)
  return error
}
