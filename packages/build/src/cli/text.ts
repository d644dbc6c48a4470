// The trees of a log, for a terminal.
import { isatty } from 'node:tty'
import { writeFully } from '../run/output'
import { type Reading, Trace, treeText } from '../viewer'
import { headOf } from './page'

/** A tree with more calls is cut to the way to its failure. */
const MOST_CALLS = { failed: 40, all: 1000 }
const LENGTH = 300

/** A log's calls, ready to be asked. */
export const traceOf = ({ calls }: Reading): Trace =>
  new Trace({ ...headOf(calls, '', []), calls: calls.calls, notes: calls.notes, values: calls.values.texts })

/** Writes some roots to a descriptor, with an empty line between them. */
export function writeTrees(
  fd: number,
  trace: Trace,
  roots: number[],
  which: keyof typeof MOST_CALLS,
  length = LENGTH,
): void {
  const options = { mostCalls: MOST_CALLS[which], length, colour: isatty(fd) && !process.env.NO_COLOR }
  try {
    roots.forEach((root, index) =>
      writeFully(fd, `${index > 0 ? '\n' : ''}${treeText(trace, root, options)}\n`),
    )
  } catch (error) {
    // The reader has gone, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error
  }
}
