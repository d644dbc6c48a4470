// Finds the JSON in a line, behind whatever Docker, kubectl or a terminal has put around it.
import { stripVTControlCharacters } from 'node:util'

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
/** A time in a prefix. */
export const STAMP = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:Z|[+-]\d\d:?\d\d)?/
/** `web-1  | ` of Compose, `[pod/web-1/app] ` of kubectl, `app[web.1]: ` of Heroku and syslog, `0|app | ` of PM2. */
const SOURCE =
  /^ {0,9}([\w.@/|-]{1,200}) {0,200}\||^\[([a-z][\w./-]{0,300})\] |([\w.-]{1,100}\[[\w.]{1,100}\]):/

/** What a text holds, if it is JSON. */
export function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** The object in a line, behind any prefix. */
export function findIn(line: string, stamp?: string): Found | undefined {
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
  'container',
  'instance',
]

function sourceIn(wrapper: object): string | undefined {
  // A result of CloudWatch Logs Insights is a list of `{ field, value }`.
  const fields: Fields = Array.isArray(wrapper)
    ? { '@logStream': wrapper.slice(0, 20).find((each) => each?.field === '@logStream')?.value }
    : (wrapper as Fields)
  return [fields, fields.kubernetes, fields.labels, fields.stream]
    .filter(isRecord)
    .flatMap((holder) => SOURCE_KEYS.map((key) => holder[key]))
    .find((name) => typeof name === 'string')
}

/** Strings inside strings, and levels of one document. */
const DEEPEST_WRAPPING = 4
const DEEPEST_NESTING = 10

/** Where a line came from. */
export type Origin = Omit<Found, 'record'>

/** The records that journalctl, PM2, Loki, Fluent Bit or CloudWatch has put into its own JSON, as they are or in strings. */
export function wrappedIn(value: unknown, outer: Origin, depth = 0, level = 0): Found[] {
  if (typeof value === 'string')
    return value.includes('allId')
      ? value.split('\n').flatMap((text) => recordsIn(text, outer, depth + 1))
      : []
  if (typeof value !== 'object' || !value || level > DEEPEST_NESTING) return []
  if ('callId' in value) return [{ ...outer, record: value as Fields }]
  const inner = { ...outer, source: sourceIn(value) ?? outer.source }
  return Object.values(value).flatMap((item) => wrappedIn(item, inner, depth, level + 1))
}

/** A line that is one field of a larger document: of JSON that is laid out over many lines, or of CSV. */
function fieldIn(line: string): unknown {
  const at = line.search(/"[^"]*{(?:\\"|"")/)
  const quoted = line.slice(at, line.lastIndexOf('}') + 1)
  if (at < 0) return undefined
  return quoted.includes('{""') ? quoted.slice(1).replaceAll('""', '"') : parse(`${quoted}"`)
}

/** The records in one line. */
export function recordsIn(line: string, outer: Origin, depth = 0): Found[] {
  if (depth > DEEPEST_WRAPPING) return []
  // Fluent Bit can write its records as one array.
  const list = line.startsWith('[{') && parse(line)
  if (list) return wrappedIn(list, outer, depth)
  const found = findIn(line, outer.stamp)
  const own = found && { ...found, source: found.source || outer.source }
  // Inside a string, the key's quotes are escaped or doubled.
  if (!/allId(?:\\+"|"")/.test(line) || (own && 'callId' in own.record)) return own ? [own] : []
  const inner = wrappedIn(parse(line) ?? own?.record ?? fieldIn(line), own ?? outer, depth)
  return inner.length > 0 || !own ? inner : [own]
}
