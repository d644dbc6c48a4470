// Reads logs as a stream, oldest first, up to what a page can hold.
import { counted } from '../format'
import { Calls } from './calls'
import { entryOf, type Event, type OwnLine } from './entries'
import { linesOf, LogError, LONGEST_LINE, sizeOf } from './lines'
import { byAge, isNewestFirst, oldestFirst } from './order'
import { RecordReader } from './records'

const MOST_CALLS = 1_000_000
const MOST_VALUES = 400_000_000
/** So many entries tell a log's age, and which way it runs. */
const SAMPLE = 1000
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

type Entry = Event | OwnLine

/** A log whose first entries have been read. */
interface OpenLog {
  sample: Entry[]
  rest: AsyncGenerator<Entry[]>
}

function limitReached({ calls, notes, values }: Calls): string | undefined {
  if (calls.length + notes.length > MOST_CALLS) return counted(MOST_CALLS, 'call')
  return values.length > MOST_VALUES ? `${MOST_VALUES / 1e6} MB of values` : undefined
}

/**
 * Reads logs. `-` is stdin.
 * @throws A LogError for a file that is missing or cannot be read.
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

  function entriesIn(line: string | undefined, records: RecordReader): Entry[] {
    if (line === undefined)
      notice(
        `A line of over ${LONGEST_LINE / 1e6} MB is left out. To make shorter ones, lower limits.length where it is logged.`,
      )
    else if (!/\S/.test(line)) return []
    const found = line === undefined ? [] : records.read(line)
    if (found === 'part') return []
    const entries = found.flatMap((each) => entryOf(each) ?? [])
    if (entries.length === 0) reading.passedOver++
    return entries
  }

  async function* entriesOf(file: string): AsyncGenerator<Entry[]> {
    const records = new RecordReader()
    try {
      for await (const lines of linesOf(file, (count) => (bytes += count)))
        yield lines.flatMap((line) => entriesIn(line, records))
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException
      if (!code?.startsWith('Z_')) throw new LogError(`cannot read ${file}: ${message}`)
      notice(`${file} is a damaged archive (${message}), so the rest of it is left out.`)
    }
  }

  async function open(file: string): Promise<OpenLog> {
    const rest = entriesOf(file)
    let sample: Entry[] = []
    for (let step; sample.length < SAMPLE && !(step = await rest.next()).done;)
      sample = sample.concat(step.value)
    return { sample, rest }
  }

  function stopAt(limit: string | undefined): boolean {
    if (limit)
      notice(
        `The log has more than can be shown, which is ${limit}. Only its first lines are read. ${NARROW}`,
      )
    return (reading.isCut ||= !!limit)
  }

  async function readLog({ sample, rest }: OpenLog): Promise<void> {
    const held: Entry[] | undefined = isNewestFirst(sample) ? [] : undefined
    const take = (entries: Entry[]): void =>
      entries.forEach((entry) => (held ? held.push(entry) : calls.add(entry)))
    const bytesBefore = bytes
    take(sample)
    for await (const entries of rest) {
      take(entries)
      listener.progress(calls.calls.length, size && bytes / size)
      const isHoldingTooMuch = held && (held.length > MOST_CALLS || bytes - bytesBefore > MOST_VALUES)
      if (
        stopAt(
          isHoldingTooMuch
            ? `${counted(MOST_CALLS, 'line')} or ${MOST_VALUES / 1e6} MB of one that is newest first`
            : limitReached(calls),
        )
      )
        break
    }
    for (const entry of oldestFirst(held ?? [])) calls.add(entry)
  }

  const logs: OpenLog[] = []
  for (const file of files) logs.push(await open(file))
  for (const log of logs.sort((a, b) => byAge(a.sample.slice(0, SAMPLE), b.sample.slice(0, SAMPLE)))) {
    if (reading.isCut || stopAt(limitReached(calls))) await log.rest.return(undefined)
    else await readLog(log)
  }
  calls.finish()
  reading.passedOver += calls.ownLines - calls.notes.length
  return reading
}
