// `logweave view`: the calls in a log, as a page or as text.
import { basename, resolve } from 'node:path'
import { UsageError } from '../problem'
import { counted, failedRoots, type Reading, State, type Trace } from '../viewer'
import { readFlags } from './flags'
import { checkPageFile, writeWhole } from './output-file'
import { pageOf } from './page'
import { read, say } from './reading'
import { listOtherRoots, traceOf, writeTrees } from './text'

const DEFAULT_PAGE = 'logweave.html'
const HELP = `Usage: logweave view <log…> [--text] [--all] [--html <file>]

Shows the calls in logs that jsonSink, pinoSink or winstonSink wrote. - is stdin.
A log may hold other lines, be wrapped by a collector, run newest first, and be gzipped.

  --text         Prints the tree of each root that failed, and lists the slowest others, in place of a page.
  --all          Prints the tree of every root.
  --html <file>  Where to write the page. Default: ${DEFAULT_PAGE}
  --help         Prints this.`

const NEEDS =
  "It needs lines of JSON from jsonSink, pinoSink or winstonSink (with winston's format.json()), or from logweave run --json. " +
  'Lines of text, such as those of pino-pretty or the default formatter, do not say enough.'

const passedOverText = ({ passedOver }: Reading): string =>
  passedOver ? ` Passed over ${counted(passedOver, 'other line')}.` : ''

function summaryOf(reading: Reading, trace: Trace): string {
  const count = (state: number): number =>
    trace.calls.reduce((sum, call) => sum + Number(call.state === state), 0)
  const [failed, unfinished] = [failedRoots(trace).length, count(State.Unfinished)]
  const parts = [
    `${counted(trace.calls.length - count(State.Missing), 'call')} in ${counted(trace.roots.length, 'root')}`,
    ...(failed ? [`${counted(failed, 'root')} failed`] : []),
    ...(unfinished ? [`${counted(unfinished, 'call')} unfinished`] : []),
  ]
  return `${parts.join(', ')}.${passedOverText(reading)}`
}

/**
 * Reads some logs.
 * @throws A UsageError where they cannot be read, or have no events.
 */
export async function readEvents(logs: string[], title: string): Promise<Reading> {
  const reading = await read(logs)
  if (reading.calls.calls.length > 0) return reading
  throw new UsageError(
    `found no events in ${title}, which has ${counted(reading.passedOver, 'line')}. ${NEEDS}`,
  )
}

/**
 * Makes a page of what was read, and says so.
 * @throws A UsageError where it cannot be written.
 */
export async function makePage(
  reading: Reading,
  page: string,
  title: string,
  isOfRun?: boolean,
): Promise<void> {
  const { calls, notices } = reading
  const trace = traceOf(reading)
  const dropped = Object.values(calls.dropped).reduce((sum, each) => sum + each, 0)
  const advice = 'The option limit of failuresOnly sets how many it holds.'
  const runAdvice = 'Under logweave run, --filter and --depth record fewer calls.'
  const lost = `There was no room for ${counted(dropped, 'event')}. ${isOfRun || trace.hasTests ? runAdvice : advice}`
  await writeWhole('--html', page, pageOf(calls, title, dropped ? [...notices, lost] : notices))
  say(`${summaryOf(reading, trace)} The page is ${resolve(page)}`)
}

function printText(reading: Reading, wantsAll: boolean): void {
  const trace = traceOf(reading)
  const roots = wantsAll ? trace.roots : failedRoots(trace)
  writeTrees(1, trace, roots, wantsAll ? 'all' : 'failed')
  if (!wantsAll) listOtherRoots(trace, roots.length === 0)
  const hint = trace.roots.length > roots.length ? ' --all prints every root.' : ''
  say(`${roots.length === 0 ? 'no root failed. ' : ''}${summaryOf(reading, trace)}${hint}`)
}

/** Runs it. */
export async function view(args: string[]): Promise<void> {
  const { values, positionals: logs } = readFlags('view', args, {
    html: 'value',
    text: 'switch',
    all: 'switch',
  })
  if (values.help) return console.log(HELP)
  if (logs.length === 0) throw new UsageError(`view needs a log, or - for stdin.\n\n${HELP}`)
  const wantsText = values.text ?? values.all
  const given = values.html?.at(-1) ?? (wantsText ? undefined : DEFAULT_PAGE)
  const page = given && checkPageFile(given, logs)
  const title = logs.map((log) => (log === '-' ? 'stdin' : basename(log))).join(', ')
  const reading = await readEvents(logs, title)
  if (wantsText) printText(reading, !!values.all)
  if (page) await makePage(reading, page, title)
  if (reading.isCut) process.exitCode = 1
}
