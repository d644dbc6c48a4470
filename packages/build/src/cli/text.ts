// The trees of a log, for a terminal.
import { isatty } from 'node:tty'
import { UsageError } from '../problem'
import { writeFully } from '../run/output'
import { numberText, otherRoots, type Reading, rootLine, Trace, treeText } from '../viewer'
import { headOf } from './page'

/** A tree with more calls is cut to the way to its failure. */
const MOST_CALLS = { failed: 40, all: 1000 }
const LENGTH = 300

/** A log's calls, ready to be asked. */
export const traceOf = ({ calls }: Reading): Trace =>
  new Trace({ ...headOf(calls, '', []), calls: calls.calls, notes: calls.notes, values: calls.values.texts })

/** So many of the slowest roots are listed, and of the unfinished ones. */
const MOST_LISTED = { slowest: 5, unfinished: 20 }

const hasColour = (fd: number): boolean => isatty(fd) && !process.env.NO_COLOR

/** @throws A UsageError where the texts cannot be written. */
function writeAll(fd: number, texts: Iterable<string>): void {
  try {
    for (const text of texts) writeFully(fd, text)
  } catch (error) {
    const { code, message, syscall } = error as NodeJS.ErrnoException
    // The reader has gone, as `head` does.
    if (code !== 'EPIPE') throw syscall ? new UsageError(`cannot write the output: ${message}`) : error
  }
}

/** Writes some roots, with an empty line between them: those of a log to stdout, and those of a run to stderr. */
export function writeTrees(
  fd: 1 | 2,
  trace: Trace,
  roots: number[],
  which: keyof typeof MOST_CALLS,
  length = LENGTH,
): void {
  const options = { mostCalls: MOST_CALLS[which], length, colour: hasColour(fd), isFromLog: fd === 1 }
  function* trees(): Generator<string> {
    for (const [index, root] of roots.entries())
      yield `${index > 0 ? '\n' : ''}${treeText(trace, root, options)}\n`
  }
  writeAll(fd, trees())
}

/** Lists the slowest of the roots that have not failed, and the unfinished ones, a line each. */
export function listOtherRoots(trace: Trace, isFirst: boolean): void {
  const options = { mostCalls: 1, length: 80, colour: hasColour(1), isFromLog: true }
  const { slowest, unfinished } = otherRoots(trace)
  const listOf = (title: string, roots: number[], most: number): string[] => [
    `${title}:`,
    ...roots.slice(0, most).map((root) => `  ${rootLine(trace, root, options)}`),
    ...(roots.length > most ? [`  … and ${numberText(roots.length - most)} more`] : []),
  ]
  const lists = [
    slowest.length > 0 && listOf('The slowest roots that did not fail', slowest, MOST_LISTED.slowest),
    unfinished.length > 0 && listOf('Unfinished', unfinished, MOST_LISTED.unfinished),
  ].filter((list) => list !== false)
  writeAll(
    1,
    lists.map((list, index) => `${isFirst && index === 0 ? '' : '\n'}${list.join('\n')}\n`),
  )
}
