// Reads logs as a stream, oldest first, up to what a page can hold.
import { counted } from '../format'
import { getOrAdd } from '../maps'
import { Calls } from './calls'
import { entryOf, type Event, type OwnLine } from './entries'
import { type Piece, RecordReader } from './joining'
import { linesOf, LogError, LONGEST_LINE, sizeOf } from './lines'
import { byAge, isNewestFirst, oldestFirst } from './order'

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

/** A log whose first entries have been read. `rest` is absent where it is to be read again from its start. */
interface OpenLog {
  file: string
  sample: Entry[]
  rest: AsyncGenerator<Entry[]> | undefined
}

/** No more logs than this are kept open. */
const MOST_OPEN = 16

const TOO_LONG = `A line of over ${LONGEST_LINE / 1e6} MB is left out. To make shorter ones, lower limits.length where it is logged.`

/** Why a piece that gives no entry may have held one. */
function lossIn({ text, found }: Piece): string | undefined {
  if (found[0]?.record.MESSAGE === null)
    return 'without a message: journalctl leaves out one of over 4,096 bytes, unless it is given --all'
  return /\\?"(?:phase|callId)\\?":/.test(text) &&
    !found.some(({ record }) => 'callId' in record || 'phase' in record)
    ? 'with a part of an event, which could not be read'
    : undefined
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

  /** By cause: how many lines were lost, and where the first is. */
  const losses = new Map<string, { count: number; place: string }>()

  function entriesIn(piece: Piece, file: string, counts: boolean): Entry[] {
    const entries = piece.found.flatMap((each) => entryOf(each) ?? [])
    if (entries.length > 0 || !counts) return entries
    reading.passedOver++
    const cause = lossIn(piece)
    if (cause)
      getOrAdd(losses, cause, () => ({ count: 0, place: `${file === '-' ? 'stdin' : file}:${piece.line}` }))
        .count++
    return []
  }

  /** Unless it `counts`, it is only a look at the log. */
  async function* entriesOf(file: string, counts: boolean): AsyncGenerator<Entry[]> {
    const records = new RecordReader()
    let number = 0
    function piecesOf(line: string | undefined): Piece[] {
      number++
      if (line !== undefined) return /\S/.test(line) ? records.read(line, number) : []
      notice(TOO_LONG)
      return [{ found: [], text: '', line: number }]
    }
    try {
      for await (const lines of linesOf(file, (count) => (bytes += counts ? count : 0)))
        yield lines.flatMap(piecesOf).flatMap((piece) => entriesIn(piece, file, counts))
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException
      if (!code?.startsWith('Z_')) throw new LogError(`cannot read ${file}: ${message}`)
      notice(`${file} is a damaged archive (${message}), so the rest of it is left out.`)
    }
    yield records.end().flatMap((piece) => entriesIn(piece, file, counts))
  }

  async function open(file: string): Promise<OpenLog> {
    // A pipe cannot be read twice.
    const staysOpen = files.length <= MOST_OPEN || sizeOf(file) === undefined
    const rest = entriesOf(file, staysOpen)
    let sample: Entry[] = []
    for (let step; sample.length < SAMPLE && !(step = await rest.next()).done;)
      sample = sample.concat(step.value)
    if (!staysOpen) await rest.return(undefined)
    return staysOpen ? { file, sample, rest } : { file, sample: sample.slice(0, SAMPLE), rest: undefined }
  }

  function stopAt(limit: string | undefined): boolean {
    if (limit)
      notice(
        `The log has more than can be shown, which is ${limit}. Only its first lines are read. ${NARROW}`,
      )
    return (reading.isCut ||= !!limit)
  }

  async function readLog({ file, sample, rest }: OpenLog): Promise<void> {
    const held: Entry[] | undefined = isNewestFirst(sample) ? [] : undefined
    const take = (entries: Entry[]): void =>
      entries.forEach((entry) => (held ? held.push(entry) : calls.add(entry)))
    const bytesBefore = bytes
    if (rest) take(sample)
    for await (const entries of rest ?? entriesOf(file, true)) {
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
    if (reading.isCut || stopAt(limitReached(calls))) await log.rest?.return(undefined)
    else await readLog(log)
  }
  calls.finish()
  for (const [cause, { count, place }] of losses)
    notice(`Left out ${counted(count, 'line')} ${cause}. The first is ${place}.`)
  reading.passedOver += calls.ownLines - calls.notes.length
  return reading
}
