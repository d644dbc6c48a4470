// Finds the JSON in a line, behind whatever Docker, kubectl or a terminal has put around it.
import { stripVTControlCharacters } from 'node:util'
import { LONGEST_LINE } from './lines'

/** A parsed object. */
export type Fields = Record<string, unknown>

/** What a line holds. */
export interface Found {
  record: Fields
  /** The container or pod that its prefix names. */
  source: string
  /** The time in its prefix. */
  stamp: string | undefined
}

/** Whether a parsed value is an object and no array. */
export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const LONGEST_PREFIX = 500
const STAMP = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:Z|[+-]\d\d:?\d\d)?/
/** `web-1  | ` of Compose, `[pod/web-1/app] ` of kubectl, `app[web.1]: ` of Heroku and syslog, `0|app | ` of PM2. */
const SOURCE =
  /^ {0,9}([\w.@/|-]{1,200}) {0,200}\||^\[([a-z][\w./-]{0,300})\] |([\w.-]{1,100}\[[\w.]{1,100}\]):/
/** How Kubernetes keeps a log on disk. `P` marks a part of a long line. */
const CRI_PREFIX = /^(\S{20,40}) (stdout|stderr) ([PF]) /

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function findIn(line: string, stamp?: string): Found | undefined {
  const end = line.lastIndexOf('}') + 1
  // A prefix may have a brace of its own.
  for (
    let at = line.indexOf('{'), tries = 0;
    at >= 0 && at < end && tries < 3;
    at = line.indexOf('{', at + 1), tries++
  ) {
    const record = parse(line.slice(at, end))
    if (!isRecord(record)) continue
    if (at === 0) return { record, source: '', stamp }
    const prefix = stripVTControlCharacters(line.slice(0, Math.min(at, LONGEST_PREFIX)))
    return {
      record,
      source: SOURCE.exec(prefix)?.slice(1).join('') ?? '',
      stamp: STAMP.exec(prefix)?.[0] ?? stamp,
    }
  }
  return undefined
}

/** What a store calls the container or host that a line came from. */
const SOURCE_KEYS = [
  'logStreamName',
  'logStream',
  '@logStream',
  '_HOSTNAME',
  'container_name',
  'pod_name',
  'pod',
]

function sourceIn(wrapper: Fields): string | undefined {
  const holders = [wrapper, wrapper.kubernetes, wrapper.labels].filter(isRecord)
  return holders
    .flatMap((holder) => SOURCE_KEYS.map((key) => holder[key]))
    .find((name) => typeof name === 'string')
}

const DEEPEST_WRAPPING = 4

/** The lines that journalctl, PM2, Loki, Fluent Bit or CloudWatch has put in strings, at any depth of its own JSON. */
function wrappedIn(value: unknown, outer: Omit<Found, 'record'>, depth = 0): Found[] {
  if (typeof value === 'string') {
    const texts = value.includes('allId') ? value.split('\n') : []
    return texts.flatMap((text) => recordsIn(text, outer, depth + 1))
  }
  if (typeof value !== 'object' || !value || depth > DEEPEST_WRAPPING) return []
  const source = (isRecord(value) && sourceIn(value)) || outer.source
  return Object.values(value).flatMap((item) => wrappedIn(item, { ...outer, source }, depth + 1))
}

/** A line that is one field of a larger document: of JSON that is laid out over many lines, or of CSV. */
function fieldIn(line: string): unknown {
  const at = line.search(/"[^"]*{(?:\\"|"")/)
  const quoted = line.slice(at, line.lastIndexOf('}') + 1)
  if (at < 0) return undefined
  return quoted.includes('{""') ? quoted.slice(1).replaceAll('""', '"') : parse(`${quoted}"`)
}

function recordsIn(line: string, outer: Omit<Found, 'record'>, depth = 0): Found[] {
  if (depth > DEEPEST_WRAPPING) return []
  const found = findIn(line, outer.stamp)
  const own = found && { ...found, source: found.source || outer.source }
  // Inside a string, the key's quotes are escaped or doubled.
  if (!/allId(?:\\+"|"")/.test(line) || (own && 'callId' in own.record)) return own ? [own] : []
  const inner = wrappedIn(parse(line) ?? own?.record ?? fieldIn(line), own ?? outer, depth)
  return inner.length > 0 || !own ? inner : [own]
}

/** Reads the lines of one log in order, since a container's runtime cuts a long line into several. */
export class RecordReader {
  private readonly parts = new Map<unknown, string>()

  /** Gives `'part'` for a line that goes on in the next. */
  read(line: string): Found[] | 'part' {
    const cri = line[0] === '{' ? null : CRI_PREFIX.exec(line)
    if (cri) return this.join(cri[2], line.slice(cri[0].length), cri[3] === 'F', cri[1])
    // Docker's own file has each line as a string, with its line end. Fluent Bit has taken that off.
    const { log, stream, time, date, kubernetes } = (line.includes('"stream":') && findIn(line)?.record) || {}
    const isDockers = typeof log === 'string' && typeof stream === 'string' && !date && !kubernetes
    if (!isDockers) return recordsIn(line, { source: '', stamp: undefined })
    const isLast =
      log.endsWith('\n') || (!this.parts.has(stream) && log.endsWith('}') && !!findIn(log)?.record.callId)
    return this.join(stream, log, isLast, typeof time === 'string' ? time : undefined)
  }

  private join(stream: string, part: string, isLast: boolean, stamp: string | undefined): Found[] | 'part' {
    const text = (this.parts.get(stream) ?? '') + part
    this.parts.delete(stream)
    if (isLast || text.length > LONGEST_LINE) return recordsIn(text, { source: '', stamp })
    this.parts.set(stream, text)
    return 'part'
  }
}
