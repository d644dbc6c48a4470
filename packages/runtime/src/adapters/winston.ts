import type { Level } from '../config/types'
import type { LogEvent, Sink } from '../output/types'

/** As much of a winston logger as the sink uses. */
export interface WinstonLogger {
  levels: Record<string, number>
  silent?: boolean
  isLevelEnabled(level: string): boolean
  log(entry: { level: string; message: string }): unknown
}

/** What to use where a logger lacks a level: npm's set has no `trace`, and syslog's has `warning`. */
const SUBSTITUTES: Partial<Record<Level, string[]>> = { trace: ['silly', 'debug'], warn: ['warning'] }

/** A sink that writes to a winston logger, and follows its level as it changes. */
export function winstonSink(logger: WinstonLogger): Sink {
  if (typeof logger?.isLevelEnabled !== 'function' || typeof logger.log !== 'function') {
    throw new TypeError('logweave: winstonSink needs a winston logger')
  }
  const nameOf = (level: Level): string =>
    level in logger.levels ? level : (SUBSTITUTES[level]?.find((name) => name in logger.levels) ?? level)
  // One object: given a message and meta apart, winston reads `%d` as a format and drops the meta.
  const sink = (event: LogEvent): void => void logger.log({ ...event, level: nameOf(event.level) })
  return Object.assign(sink, {
    isEnabled: (level: Level) => !logger.silent && logger.isLevelEnabled(nameOf(level)),
  })
}
