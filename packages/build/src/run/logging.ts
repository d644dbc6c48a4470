// Sets up the runtime for one process or thread of a run.
import { mkdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { classesIn } from './class-names'
import { appenderTo, idOf, makeWritesWait, writeFully } from './output'
import { type RunSettings, runtimeFile } from './settings'

type Sink = (event: object) => void

/** As much of the runtime's entries as is used. */
interface Runtime {
  setConfig(config: object): void
  tree(options: { colour: boolean }): object
  jsonSink(write: (line: string) => void): Sink
  logRequests(): void
}

/** As much of the state that its copies share. */
interface Shared {
  lastCallId: number
  pausedMs?: Float64Array
}

const load = (name: string): Runtime => createRequire(__filename)(runtimeFile(name))
const makeFolder = mkdirSync

/** Each process or thread that logs anything takes the next block of this many ids. */
const IDS_IN_BLOCK = 1_000_000

/** What marks a block as taken. */
export const blockMark = (scratch: string, index: number): string => join(scratch, `block-${index}`)

function takeBlock(scratch: string): number {
  for (let index = 0; ; index++) {
    try {
      makeFolder(blockMark(scratch, index))
      return index * IDS_IN_BLOCK
    } catch (error) {
      // Any other fault means that the run is over, and this process has outlived it.
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') return 0
    }
  }
}

/** A tool asks for no id, so the first program gets the small ones. */
function onFirstId(shared: Shared, first: () => number): void {
  const set = (value: number): void =>
    void Object.defineProperty(shared, 'lastCallId', { value, writable: true, enumerable: true })
  Object.defineProperty(shared, 'lastCallId', { get: () => (set(first()), shared.lastCallId), set })
}

/** When the reader has gone, as `head` does, or the disk is full, the program goes on without its log. */
function stoppingOnFault(write: (line: string) => void): (line: string) => void {
  return (line) => {
    try {
      write(line)
    } catch (error) {
      load('index.cjs').setConfig({ enabled: false })
      const { code, message } = error as NodeJS.ErrnoException
      if (code !== 'EPIPE' && code !== 'ENOENT') console.error(`logweave: logging has stopped: ${message}`)
    }
  }
}

function treeConfig({ spool, stderrId, colour, columns }: RunSettings): object {
  // A stderr of its own is read by some tool or test, which must not find our lines in it.
  const isOurs = idOf(2) === stderrId
  const log = stoppingOnFault(isOurs ? (line) => writeFully(2, `${line}\n`) : appenderTo(spool!))
  const config = { ...load('tree.cjs').tree({ colour }), log, logError: log } as { limits?: object }
  // A line that wraps breaks the bars on its left. The margin and the name take about this much of one.
  if (columns) config.limits = { ...config.limits, length: Math.max(columns - 50, 40) }
  return config
}

function recordingConfig({ recordings, repeatsArguments }: RunSettings): object {
  const appenders = recordings.map(appenderTo)
  const write = load('sinks.cjs').jsonSink(stoppingOnFault((line) => appenders.forEach((add) => add(line))))
  const classNames = new WeakMap<object, string>()
  const sink: Sink = (event) => write({ ...event, classes: classesIn(event, classNames) })
  return {
    sink: Object.assign(sink, { classNames }),
    include: { args: { start: true, end: repeatsArguments } },
  }
}

/** Sends this thread's calls to the run's output. The requests that a tool serves count only once it runs logged code. */
export function startLogging(settings: RunSettings, pausedMs: Float64Array, isTool: boolean): void {
  const { filter, maxDepth, redact, passive, redactCredentials, spool, scratch, stderrId } = settings
  const { setConfig } = load('index.cjs')
  const { logRequests } = load('http.cjs')
  const shared: Shared = Reflect.get(globalThis, Symbol.for('logweave'))
  shared.pausedMs = pausedMs
  onFirstId(shared, () => (isTool && logRequests(), takeBlock(scratch)))
  if (!isTool) logRequests()
  if (spool) makeWritesWait(stderrId)
  const output = spool ? treeConfig(settings) : recordingConfig(settings)
  setConfig({ ...output, filter, maxDepth, redact, passive, redactCredentials })
}
