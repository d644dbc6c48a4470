// `logweave view`: a page of the calls in a log.
import { closeSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { isatty } from 'node:tty'
import { NONE, State } from '../page-data'
import { UsageError } from '../problem'
import { pageOf } from '../recording/page'
import { type Listener, type Reading, readLogs } from '../recording/read'
import { writeFully } from '../run/output'
import { counted } from './counted'
import { readFlags } from './flags'
import { checkOutputFile, openOutputFile } from './output-file'

const DEFAULT_PAGE = 'logweave.html'
const HELP = `Usage: logweave view <log…> [--html <file>]

Makes a page of the calls in logs that jsonSink, pinoSink or winstonSink wrote. - is stdin.
A log may hold other lines, have a prefix from Docker or kubectl on each, and be gzipped.

  --html <file>  Where to write the page. Default: ${DEFAULT_PAGE}
  --help         Prints this.`

const NEEDS =
  "It needs lines of JSON from jsonSink, pinoSink or winstonSink (with winston's format.json()), or from logweave run --json. " +
  'Lines of text, such as those of pino-pretty or the default formatter, do not say enough. ' +
  "For a JSON array, pipe it through jq -c '.[]'."

const CLEAR_LINE = isatty(2) ? '\r\x1b[K' : ''
const say = (text: string): void => writeFully(2, `${CLEAR_LINE}logweave: ${text}\n`)

function terminalListener(): Listener {
  let shownAt = Date.now()
  function progress(calls: number, share: number | undefined): void {
    if (!isatty(2) || Date.now() - shownAt < 200) return
    shownAt = Date.now()
    writeFully(
      2,
      `${CLEAR_LINE}logweave: reading${share ? ` ${Math.floor(share * 100)}%` : ''}, ${counted(calls, 'call')}`,
    )
  }
  return { progress, notice: say }
}

function summaryOf({ calls: { calls }, passedOver }: Reading): string {
  const count = (state: number): number => calls.reduce((sum, call) => sum + Number(call.state === state), 0)
  const roots = calls.filter(({ parent }) => parent === NONE)
  const failed = roots.filter(({ state }) => state === State.Failed).length
  const unfinished = count(State.Unfinished)
  const parts = [
    `${counted(calls.length - count(State.Missing), 'call')} in ${counted(roots.length, 'root')}`,
    ...(failed ? [`${counted(failed, 'root')} failed`] : []),
    ...(unfinished ? [`${counted(unfinished, 'call')} unfinished`] : []),
  ]
  return `${parts.join(', ')}.${passedOver ? ` Passed over ${counted(passedOver, 'other line')}.` : ''}`
}

/**
 * Makes a page of some logs, and says so. Gives whether it holds all of them.
 * @throws A UsageError where they cannot be read, or have no events.
 */
export async function makePage(logs: string[], page: string, title: string): Promise<boolean> {
  const reading = await readLogs(logs, terminalListener())
  const { calls, notices, passedOver } = reading
  if (calls.calls.length === 0)
    throw new UsageError(`found no events in ${title}, which has ${counted(passedOver, 'line')}. ${NEEDS}`)
  if (calls.dropped > 0)
    notices.push(
      `failuresOnly had no room for ${counted(calls.dropped, 'event')}. Its limit sets how many it holds.`,
    )
  const fd = openOutputFile('--html', page)
  for (const part of pageOf(calls, title, notices)) writeFully(fd, part)
  closeSync(fd)
  say(`${summaryOf(reading)} The page is ${resolve(page)}`)
  return !reading.isCut
}

/** Runs it. */
export async function view(args: string[]): Promise<void> {
  const { values, positionals: logs } = readFlags('view', args, { html: 'value' })
  if (values.help) return console.log(HELP)
  if (logs.length === 0) throw new UsageError(`view needs a log, or - for stdin.\n\n${HELP}`)
  const page = checkOutputFile('--html', values.html?.at(-1) ?? DEFAULT_PAGE, logs)
  const title = logs.map((log) => (log === '-' ? 'stdin' : basename(log))).join(', ')
  if (!(await makePage(logs, page, title))) process.exitCode = 1
}
