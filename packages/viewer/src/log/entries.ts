// Reads a record as `jsonSink`, pino or winston wrote it. docs/recording-format.md has the keys.
import { type Fields, type Found, isRecord } from './records'

interface Common {
  /** What tells its process from others, less the host, which only some loggers write. */
  process: string
  host: string | undefined
  callId: number
  /** In milliseconds since the epoch. */
  time: number | undefined
}

/** One moment of a call. */
export interface Event extends Common {
  phase: 'construct' | 'start' | 'done' | 'error'
  name: string
  kind: 'request' | 'test' | undefined
  /** It stays among the fields too, since pino and winston have a field of that name in the same place. */
  library: string | undefined
  file: string | undefined
  line: number | undefined
  parentId: number | undefined
  rootId: number | undefined
  causeId: number | undefined
  durationMs: number | undefined
  loggingMs: number | undefined
  dropped: number | undefined
  /** On a root's end: how many calls of each method were only counted. */
  counted: Fields | undefined
  linesBefore: number | undefined
  argOrder: string[] | undefined
  values: { args: unknown; result: unknown; error: unknown; instance: unknown; fields: Fields | undefined }
  classes: Fields | undefined
}

/** A line of the app's own that names a call. */
export interface OwnLine extends Common {
  phase?: undefined
  level: string
  message: string
  data: Fields | undefined
}

const PHASES: unknown[] = ['construct', 'start', 'done', 'error']
const PINO_LEVELS = ['', 'trace', 'debug', 'info', 'warn', 'error', 'fatal']
const keysOf = (text: string): Set<string> => new Set(text.split(' '))
const LOGGER_KEYS = 'level msg time timestamp @timestamp at pid hostname thread callId rootId'
const LINE_KEYS = keysOf(LOGGER_KEYS)
const EVENT_KEYS = keysOf(
  `${LOGGER_KEYS} message v phase className methodName parentId causeId depth declaredIn args result error err instance ` +
    'durationMs file line fields kind dropped classes argOrder loggingMs linesBefore',
)

/** Some log stores give every value back as text. */
function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && /^\d/.test(value) ? Number(value) : value
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined
}

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

function timeOf(value: unknown): number | undefined {
  const time = numberOf(value) ?? (typeof value === 'string' ? numberOf(Date.parse(value)) : undefined)
  // pino's `unixTime` is in seconds.
  return time !== undefined && time < 1e11 ? time * 1000 : time
}

/** pino's `nestedKey` and winston's `format.metadata` move our keys down one level. */
function flattened(record: Fields): Fields {
  if ('callId' in record || 'logweaveCallId' in record) return record
  const key = Object.keys(record).find((name) => isRecord(record[name]) && 'callId' in record[name])
  if (key === undefined) return record
  const { [key]: inner, ...outer } = record
  return { ...outer, ...(inner as Fields) }
}

const MOVED = /^logweave[A-Z]/

/** Where a logger has bound one of our keys, ours is `logweaveFile` or the like. Gives ours in place, and the logger's. */
function withOwnKeys(record: Fields): [record: Fields, displaced?: Fields] {
  const moved = Object.keys(record).filter((key) => MOVED.test(key))
  if (moved.length === 0) return [record]
  const ownName = (key: string): string => key[8].toLowerCase() + key.slice(9)
  const kept = Object.entries(record).filter(([key]) => !MOVED.test(key))
  return [
    Object.fromEntries([...kept, ...moved.map((key) => [ownName(key), record[key]])]),
    Object.fromEntries(kept.filter(([key]) => moved.some((each) => ownName(each) === key))),
  ]
}

function otherKeys(record: Fields, isKnown: (key: string) => boolean): Fields | undefined {
  const keys = Object.keys(record).filter((key) => !isKnown(key))
  return keys.length > 0 ? Object.fromEntries(keys.map((key) => [key, record[key]])) : undefined
}

/** pino's `errorKey` can be any name. */
const errorKeyOf = (record: Fields): string | undefined =>
  ['error', 'err'].find((key) => key in record) ??
  Object.keys(record).find(
    (key) => isRecord(record[key]) && 'type' in record[key] && 'message' in record[key],
  )

function eventOf(record: Fields, common: Common, displaced: Fields | undefined): Event {
  const { className, methodName, declaredIn, args, result, instance } = record
  const phase = record.phase as Event['phase']
  const errorKey = phase === 'error' ? errorKeyOf(record) : undefined
  const title = (className ? `${className}.` : '') + methodName + (textOf(declaredIn) ? `@${declaredIn}` : '')
  // Only `logweave run` writes it, through `jsonSink`. In pino's record it would be a field of the app's.
  const counted =
    typeof record.level === 'string' && 'at' in record && isRecord(record.counted)
      ? record.counted
      : undefined
  const others = otherKeys(
    record,
    (key) =>
      EVENT_KEYS.has(key) || (!!counted && key === 'counted') || key === errorKey || record[key] === title,
  )
  return {
    ...common,
    phase,
    name: phase === 'construct' ? `new ${className}` : title,
    kind: record.kind === 'request' || record.kind === 'test' ? record.kind : undefined,
    library: textOf(record.library),
    file: textOf(record.file),
    line: numberOf(record.line),
    parentId: numberOf(record.parentId),
    rootId: numberOf(record.rootId),
    causeId: numberOf(record.causeId),
    durationMs: numberOf(record.durationMs),
    loggingMs: numberOf(record.loggingMs),
    dropped: numberOf(record.dropped),
    counted,
    linesBefore: numberOf(record.linesBefore),
    argOrder: Array.isArray(record.argOrder) ? record.argOrder.map(String) : undefined,
    values: {
      args,
      result,
      instance,
      error: errorKey && record[errorKey],
      fields:
        isRecord(record.fields) || displaced
          ? { ...displaced, ...others, ...(isRecord(record.fields) && record.fields) }
          : others,
    },
    classes: isRecord(record.classes) ? record.classes : undefined,
  }
}

/** What a record says, or nothing where it names no call. */
export function entryOf({ record: given, source, stamp }: Found): Event | OwnLine | undefined {
  const [record, displaced] = withOwnKeys(flattened(given))
  const { pid, thread, level, className, methodName } = record
  const callId = numberOf(record.callId)
  if (callId === undefined) return undefined
  const common: Common = {
    process: [source, numberOf(pid) && `pid ${pid}`, numberOf(thread) && `thread ${thread}`]
      .filter(Boolean)
      .join(', '),
    host: textOf(record.hostname),
    callId,
    time: timeOf(record.at ?? record.time ?? record.timestamp ?? record['@timestamp'] ?? stamp),
  }
  if (PHASES.includes(record.phase) && typeof className === 'string' && typeof methodName === 'string')
    return eventOf(record, common, displaced)
  return {
    ...common,
    level: textOf(level) ?? PINO_LEVELS[Math.floor(Number(numberOf(level)) / 10)] ?? '',
    message: textOf(record.msg) ?? textOf(record.message) ?? '',
    // Beside pino's `msg`, a `message` is the app's own.
    data: otherKeys(
      record,
      (key) => LINE_KEYS.has(key) || (key === 'message' && !('msg' in record) && !!textOf(record[key])),
    ),
  }
}
