import { hasOwn, type Level, type LogEvent, type Sink } from '../core'
import { linkMarks } from '../parts/events'
import { type Destination, isOpen } from './destination'
import { prefixed, spreadFields } from './field-names'
import { levelNames } from './levels'
import { listed, origin } from './unlisted'

/** As much of a winston logger as the sink uses. */
export interface WinstonLogger {
  levels: Record<string, number>
  silent?: boolean
  defaultMeta?: object | null
  isLevelEnabled(level: string): boolean
  log(entry: { level: string; message: string }): unknown
}

/** What it also has, unless it is a stand-in. */
type WinstonStream = Destination & {
  transports?: unknown[]
  once?(event: 'close', listener: () => void): unknown
}

/** A sink that writes to a winston logger, and follows its level as it changes. */
export function winstonSink(logger: WinstonLogger): Sink {
  if (typeof logger?.isLevelEnabled !== 'function' || typeof logger.log !== 'function') {
    throw new TypeError('logweave: winstonSink needs a winston logger')
  }
  let { levels } = logger
  let names = levelNames('winstonSink', Object.keys(levels))
  function nameOf(level: Level): string {
    // `configure` can give a logger other levels.
    if (logger.levels !== levels) {
      names = levelNames('winstonSink', Object.keys(logger.levels))
      levels = logger.levels
    }
    return names[level]
  }
  const isOwnKey = (name: string): boolean => name in (logger.defaultMeta ?? {})
  const place = origin()
  linkMarks()
  const stream = logger as WinstonStream
  // `close()` takes the transports away, and the program may add others.
  let hasClosed = false
  stream.once?.('close', () => (hasClosed = true))
  function sink(given: LogEvent): void {
    if (!isOpen(stream, hasClosed && !stream.transports?.length)) return
    const { fields, ...event } = listed(given)
    const entry: Record<string, unknown> = { ...event, ...place }
    // winston lays its `defaultMeta` over each entry.
    for (const key of Object.keys(logger.defaultMeta ?? {}))
      if (hasOwn(entry, key)) entry[prefixed('logweave', key)] = entry[key]
    if (fields) spreadFields(entry, fields, isOwnKey)
    // One object: given a message and meta apart, winston reads `%d` as a format and drops the meta.
    logger.log({ ...entry, level: nameOf(event.level), message: event.message })
  }
  return Object.assign(sink, {
    isEnabled: (level: Level) => !logger.silent && logger.isLevelEnabled(nameOf(level)),
  })
}
