import {
  accessSync,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs'
import { dirname, resolve } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { UsageError } from '../problem'
import { SCRIPT } from '../project/selection'
import { writeFully } from '../run/output'
import { removeAtSignal } from './signals'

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
    const stats = statSync(file, { throwIfNoEntry: false })
    if (stats?.isDirectory()) throw new Error('it is a folder')
    accessSync(stats ? file : dirname(file), constants.W_OK)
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

/**
 * Writes such a file whole, or leaves the earlier one as it was.
 * @throws A UsageError where it cannot be written.
 */
export async function writeWhole(flag: string, file: string, parts: Iterable<string>): Promise<void> {
  const stats = statSync(file, { throwIfNoEntry: false })
  // A device or a pipe cannot be replaced, and a link is to stay one.
  const draft =
    stats && !stats.isFile() ? undefined : `${stats ? realpathSync(file) : file}.${process.pid}.part`
  const forget = draft && removeAtSignal(draft)
  const fd = openOutputFile(flag, draft ?? file)
  try {
    try {
      for (const part of parts) await setImmediate(writeFully(fd, part))
    } finally {
      closeSync(fd)
    }
    if (draft) renameSync(draft, stats ? realpathSync(file) : file)
  } catch (error) {
    if (draft) rmSync(draft, { force: true })
    throw new UsageError(`${flag} cannot write its file: ${(error as Error).message}`)
  } finally {
    if (forget) forget()
  }
}
