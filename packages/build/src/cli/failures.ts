// The end of `logweave run --failures`: the trees of what failed.
import { closeSync, createReadStream } from 'node:fs'
import { createInterface } from 'node:readline'
import { writeFully } from '../run/output'
import { counted, failedRoots, rootsToExplain } from '../viewer'
import { openOutputFile } from './output-file'
import { read, say } from './reading'
import { traceOf, writeTrees } from './text'

/** What is known of a run that has ended. */
export interface Outcome {
  hasFailed: boolean
  /** Then a program that a passing test has started may fail, and is no failure of the run's. */
  hasTests: boolean
}

/** Prints them, and gives the ids of their roots. In one run no two calls have the same id. */
export async function printFailures(
  recording: string,
  { hasFailed, hasTests }: Outcome,
  length?: number,
): Promise<Set<number>> {
  const trace = traceOf(await read([recording]))
  const failed = hasTests && !trace.hasTests ? [] : failedRoots(trace)
  const roots = failed.length > 0 || !hasFailed ? failed : rootsToExplain(trace)
  const outside = trace.hasTests ? failed.filter((root) => !trace.nameOf(root).startsWith('it(')).length : 0
  const counts = [
    failed.length > outside && counted(failed.length - outside, trace.hasTests ? 'test' : 'root'),
    outside > 0 && `${outside} ${outside === 1 ? 'suite or file' : 'suites or files'}`,
  ]
  const what =
    failed.length > 0
      ? `${counts.filter(Boolean).join(' and ')} failed`
      : `${counted(roots.length, 'call')} failed outside any test, or did not end`
  if (roots.length > 0) {
    writeFully(2, '\n')
    say(`${what}:\n`)
  }
  writeTrees(2, trace, roots, 'failed', length)
  // A hook that has made a test fail was a root of its own.
  return new Set(
    roots.flatMap((root) => [root, ...trace.childrenOf(root)]).map((call) => trace.calls[call].id),
  )
}

/** Copies the events of some roots to a file. */
export async function copyRoots(
  recording: string,
  ids: Set<number>,
  flag: string,
  file: string,
): Promise<void> {
  const fd = openOutputFile(flag, file)
  try {
    for await (const line of createInterface({ input: createReadStream(recording) })) {
      const { callId, rootId = callId } = line.endsWith('}') ? JSON.parse(line) : { callId: NaN }
      if (ids.has(rootId)) writeFully(fd, `${line}\n`)
    }
  } finally {
    closeSync(fd)
  }
}
