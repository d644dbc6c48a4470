import {
  accessSync,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  readSync,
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

/** Also through a link. */
function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [a, b].map((file) => statSync(file, { bigint: true }))
    return first.isFile() && first.dev === second.dev && first.ino === second.ino
  } catch {
    return resolve(a) === resolve(b)
  }
}

function isPage(file: string): boolean {
  const start = Buffer.alloc(1000)
  const fd = openSync(file, 'r')
  try {
    const text = start.toString('utf8', 0, readSync(fd, start))
    return text === '' || (text.startsWith('<!doctype html>') && text.includes('<title>logweave</title>'))
  } finally {
    closeSync(fd)
  }
}

/**
 * Checks the file that a flag names for output, before any work is done. Gives its whole path.
 * @throws A UsageError where it cannot be written, or would take the place of something else.
 */
export function checkOutputFile(flag: string, given: string, others: (string | undefined)[]): string {
  const file = resolve(given)
  // As in `logweave run --html app.js`.
  if (SCRIPT.test(given) || others.some((other) => other !== undefined && isSameFile(other, file)))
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
 * The same for a page, which replaces only a page or an `.html` file. The shell makes `--html a.log b.log` of `--html *.log`.
 * @throws A UsageError where it would replace anything else.
 */
export function checkPageFile(given: string, others: (string | undefined)[]): string {
  const file = checkOutputFile('--html', given, others)
  if (
    statSync(file, { throwIfNoEntry: false })?.isFile() &&
    !/\.html?$/i.test(realpathSync(file)) &&
    !isPage(file)
  )
    throw new UsageError(
      `--html would write over ${given}, which is no page. Give it a name such as calls.html.`,
    )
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
