import type { Level } from '../config/types'
import type { LogEvent, Sink } from '../output/types'

/** As much of a pino logger as the sink uses. */
export type PinoLogger = Record<Level, (fields: object, message: string) => void> & {
  isLevelEnabled(level: string): boolean
}

/**
 * Dresses an event's error so that pino's serializer prints it as it is. That serializer takes `type` from the
 * constructor or else from `name`, and folds a cause that has a `message` into the text.
 */
function asErr(error: any): unknown {
  if (typeof error?.message !== 'string') return error
  const err = Object.assign(Object.create(null), error)
  if (error.cause) err.cause = { toJSON: () => error.cause }
  return 'name' in err ? err : Object.defineProperty(err, 'name', { value: error.type })
}

/** A sink that writes to a pino logger, and follows its level as it changes. Errors go under `err`. */
export function pinoSink(logger: PinoLogger): Sink {
  if (typeof logger?.isLevelEnabled !== 'function')
    throw new TypeError('logweave: pinoSink needs a pino logger')
  const sink = (event: LogEvent): void => {
    // A loop, since a rest pattern makes the call a fifth slower.
    const fields: Record<string, unknown> = {}
    for (const key in event) {
      if (key === 'error') fields.err = asErr(event.error)
      else if (key !== 'level' && key !== 'message') fields[key] = event[key as keyof LogEvent]
    }
    // Looked up each time: pino swaps its methods when the level changes.
    logger[event.level](fields, event.message)
  }
  return Object.assign(sink, { isEnabled: (level: Level) => logger.isLevelEnabled(level) })
}
