import type { Level, LogEvent, Sink } from '../output/types'
import { spreadFields } from './field-names'
import { levelNames } from './levels'

/** As much of a winston logger as the sink uses. */
export interface WinstonLogger {
  levels: Record<string, number>
  silent?: boolean
  defaultMeta?: object | null
  isLevelEnabled(level: string): boolean
  log(entry: { level: string; message: string }): unknown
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
  function entryOf({ fields, ...event }: LogEvent): LogEvent {
    spreadFields(event, fields!, isOwnKey)
    return event
  }
  // One object: given a message and meta apart, winston reads `%d` as a format and drops the meta.
  const sink = (event: LogEvent): void =>
    void logger.log({ ...(event.fields ? entryOf(event) : event), level: nameOf(event.level) })
  return Object.assign(sink, {
    isEnabled: (level: Level) => !logger.silent && logger.isLevelEnabled(nameOf(level)),
  })
}
