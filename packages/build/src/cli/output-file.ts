import { closeSync, mkdirSync, openSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { UsageError } from '../problem'
import { SCRIPT } from '../project/selection'

/**
 * Checks the file that a flag names for output, before any work is done. Gives its whole path.
 * @throws A UsageError where it cannot be written, or would take the place of something else.
 */
export function checkOutputFile(flag: string, given: string, others: (string | undefined)[]): string {
  const file = resolve(given)
  // As in `logweave run --html app.js`.
  if (SCRIPT.test(given) || others.some((other) => other !== undefined && resolve(other) === file))
    throw new UsageError(`${flag} would write over ${given}. Give it the name of a file for its output.`)
  try {
    mkdirSync(dirname(file), { recursive: true })
  } catch (error) {
    throw new UsageError(`${flag} cannot write ${given}: ${(error as Error).message}`)
  }
  return file
}

/**
 * Opens such a file, and empties it.
 * @throws A UsageError where it cannot be written.
 */
export function openOutputFile(flag: string, file: string): number {
  try {
    return openSync(file, 'w')
  } catch (error) {
    throw new UsageError(`${flag} cannot write its file: ${(error as Error).message}`)
  }
}

/** The same, for a file that is written later. */
export const emptyOutputFile = (flag: string, file: string): void => closeSync(openOutputFile(flag, file))
