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

/** Reads the lines of one log in order, since a container's runtime cuts a long line into several. */
export class RecordReader {
  private readonly parts = new Map<unknown, string>()

  /** Gives `'part'` for a line that goes on in the next. */
  read(line: string): Found | 'part' | undefined {
    const cri = line[0] === '{' ? null : CRI_PREFIX.exec(line)
    if (cri) return this.join(cri[2], line.slice(cri[0].length), cri[3] === 'F', cri[1])
    const found = findIn(line)
    const { log, stream, time } = found?.record ?? {}
    // Docker's own file has each line as a string.
    if (typeof log !== 'string' || typeof stream !== 'string') return found
    return this.join(stream, log, log.endsWith('\n'), typeof time === 'string' ? time : undefined)
  }

  private join(
    stream: string,
    part: string,
    isLast: boolean,
    stamp: string | undefined,
  ): Found | 'part' | undefined {
    const text = (this.parts.get(stream) ?? '') + part
    this.parts.delete(stream)
    if (isLast || text.length > LONGEST_LINE) return findIn(text, stamp)
    this.parts.set(stream, text)
    return 'part'
  }
}
