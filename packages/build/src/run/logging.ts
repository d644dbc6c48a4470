// Sets up the runtime for one process or thread of a run.
import { mkdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { appenderTo, idOf, makeWritesWait, writeFully } from './output'
import { type Event, loadRuntime as load, type Shared, sharedState, type Sink } from './runtime'
import { faultMark, type RunSettings } from './settings'
import { showValueObject } from './value-objects'

// Taken now, since a program may replace what is on the module, and fake timers the clock.
const [makeFolder, rename] = [mkdirSync, renameSync]
const realNow = performance.now.bind(performance)

/** Every value of every test that passes is read in vain, so less is read of each. */
const LIMITS_FOR_FAILURES = { depth: 3, items: 12, length: 600 }
/** Busy methods are only counted, so few roots come near this. */
const MOST_HELD_EVENTS = 50_000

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
function stoppingOnFault(scratch: string, write: (line: string) => void): (line: string) => void {
  return (line) => {
    try {
      write(line)
    } catch (error) {
      load('index.cjs').setConfig({ enabled: false })
      destination = undefined
      const { code } = error as NodeJS.ErrnoException
      try {
        if (code !== 'EPIPE') rename(faultMark(scratch), faultMark(scratch, code ?? 'unknown'))
      } catch {
        // Another process has told of it, or the run is over.
      }
    }
  }
}

function treeConfig({ scratch, spool, stderrId, colour, columns }: RunSettings): object {
  // A stderr of its own is read by some tool or test, which must not find our lines in it.
  const isOurs = idOf(2) === stderrId
  const log = stoppingOnFault(scratch, isOurs ? (line) => writeFully(2, `${line}\n`) : appenderTo(spool!))
  const config = { ...load('tree.cjs').tree({ colour }), log, logError: log } as { limits?: object }
  // A line that wraps breaks the bars on its left. The margin and the name take about this much of one.
  if (columns) config.limits = { ...config.limits, length: Math.max(columns - 50, 40) }
  return config
}

/** A sink that writes a tree only where its root fails. A filter that names methods has all their calls recorded. */
function failedRootsOnly(write: Sink, filter = ''): Sink {
  const holder = load('sinks.cjs').failuresOnly(write, { caught: false, limit: MOST_HELD_EVENTS })
  if (/(?:^|[\s,])[^\s,-]/.test(filter)) return holder
  const { countBusyMethods, takeCounts } = load('parts/counting.cjs')
  countBusyMethods()
  const sink: Sink = (event) => {
    const counted = event.phase !== 'start' && event.callId === event.rootId && takeCounts(event.callId)
    holder(counted ? Object.assign(event, { counted }) : event)
  }
  return Object.assign(sink, holder, {
    ended: (call: Event) => (takeCounts(call.callId), holder.ended!(call)),
  })
}

function recordingConfig({
  scratch,
  recordings,
  repeatsArguments,
  onlyFailures,
  filter,
}: RunSettings): object {
  const appenders = recordings.map(appenderTo)
  const write = load('sinks.cjs').jsonSink(
    stoppingOnFault(scratch, (line) => appenders.forEach((add) => add(line))),
  )
  return {
    sink: Object.assign(onlyFailures ? failedRootsOnly(write, filter) : write, {
      classNames: new WeakMap(),
    }),
    include: { args: { start: true, end: repeatsArguments } },
    ...(onlyFailures && { limits: LIMITS_FOR_FAILURES }),
  }
}

/** Where the run has its calls written. */
let destination: unknown

/** A project may switch logging off to quiet its tests. What goes to the run alone troubles none of them. */
export function stayEnabled(): void {
  const { enabled, sink, log } = sharedState().config
  if (enabled === false && destination && (sink ?? log) === destination)
    load('index.cjs').setConfig({ enabled: true })
}

/** Sends this thread's calls to the run's output. The requests that a tool serves count only once it runs logged code. */
export function startLogging(settings: RunSettings, pausedMs: Float64Array, isTool: boolean): void {
  const { filter, maxDepth, limit, redact, passive, redactCredentials, spool, scratch, stderrId } = settings
  const { setConfig } = load('index.cjs')
  const { logRequests } = load('http.cjs')
  const shared = sharedState()
  shared.pausedMs = pausedMs
  shared.clock = { now: () => realNow() - pausedMs[0], timeOrigin: performance.timeOrigin }
  onFirstId(shared, () => (isTool && logRequests(), takeBlock(scratch)))
  if (!isTool) logRequests()
  if (spool) makeWritesWait(stderrId)
  const output = spool ? treeConfig(settings) : recordingConfig(settings)
  // A package that was built as a library has its logging already, and only has to be listed.
  const libraries = settings.packages.length > 0 ? settings.packages : undefined
  setConfig({ ...output, libraries, filter, maxDepth, redact, passive, redactCredentials })
  destination = shared.config.sink ?? shared.config.log
  if (passive) setConfig({ serializer: showValueObject })
  if (limit)
    setConfig({ limits: { length: limit, items: limit, depth: Math.max(Math.ceil(limit / 100), 6) } })
}
