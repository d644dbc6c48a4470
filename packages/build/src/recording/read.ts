// Reads logs as a stream, up to what a page can hold.
import { counted } from '../cli/counted'
import { UsageError } from '../problem'
import { Calls } from './calls'
import { entryOf } from './entries'
import { linesOf, LONGEST_LINE, sizeOf } from './lines'
import { RecordReader } from './records'

const MOST_CALLS = 1_000_000
const MOST_VALUES = 400_000_000
const NARROW =
  'Narrow the input: pass fewer files, pipe one time span or one rootId through grep to "logweave view -", or record with --filter or --depth.'

/** What came of reading. */
export interface Reading {
  calls: Calls
  /** The lines that are neither an event nor a line of one of its calls. */
  passedOver: number
  /** What had to be left out. */
  notices: string[]
  /** Whether the logs go on past what was read. */
  isCut: boolean
}

/** Who is told how reading goes. */
export interface Listener {
  /** `share` is absent where the size of the input is not known. */
  progress(calls: number, share: number | undefined): void
  notice(text: string): void
}

function limitReached({ calls, notes, values }: Calls): string | undefined {
  if (calls.length + notes.length > MOST_CALLS) return counted(MOST_CALLS, 'call')
  return values.length > MOST_VALUES ? `${MOST_VALUES / 1e6} MB of values` : undefined
}

/**
 * Reads logs, one after another. `-` is stdin.
 * @throws A UsageError for a file that is missing or cannot be read.
 */
export async function readLogs(files: string[], listener: Listener): Promise<Reading> {
  const size = files
    .map(sizeOf)
    .reduce((sum, each) => (each === undefined || sum === undefined ? undefined : sum + each))
  const reading: Reading = { calls: new Calls(), passedOver: 0, notices: [], isCut: false }
  const { calls, notices } = reading
  let bytes = 0
  function notice(text: string): void {
    if (notices.includes(text)) return
    notices.push(text)
    listener.notice(text)
  }

  function take(line: string | undefined, records: RecordReader): void {
    if (line === undefined)
      notice(
        `A line of over ${LONGEST_LINE / 1e6} MB is left out. To make shorter ones, lower limits.length where it is logged.`,
      )
    else if (!/\S/.test(line)) return
    const found = line === undefined ? undefined : records.read(line)
    if (found === 'part') return
    const entry = found && entryOf(found)
    if (entry) calls.add(entry)
    else reading.passedOver++
  }

  async function readLog(file: string): Promise<void> {
    const records = new RecordReader()
    for await (const lines of linesOf(file, (count) => (bytes += count))) {
      for (const line of lines) take(line, records)
      listener.progress(calls.calls.length, size && bytes / size)
      const limit = limitReached(calls)
      if (!limit) continue
      reading.isCut = true
      return notice(
        `The log has more than a page can hold, which is ${limit}. Only its start is shown. ${NARROW}`,
      )
    }
  }

  for (const file of files) {
    if (reading.isCut) break
    await readLog(file).catch(({ code, message }: NodeJS.ErrnoException) => {
      if (!code?.startsWith('Z_')) throw new UsageError(`cannot read ${file}: ${message}`)
      notice(`${file} is a damaged archive (${message}), so the rest of it is left out.`)
    })
  }
  calls.finish()
  reading.passedOver += calls.ownLines - calls.notes.length
  return reading
}
