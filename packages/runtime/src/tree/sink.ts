// Prints events as the tree's lines. Their values are copies already, so only their length is cut.
import { isEnd } from '../output/moment'
import type { IClassLoggerFormatter, IClassLoggerFormatterEndData, LogEvent } from '../output/types'
import { shared } from '../shared'
import { define, type Fields, isObject } from '../values/objects'
import type { Limits } from '../values/walk'

/** An event's error as an Error again, so that it reads as `RangeError: Not enough`. */
function asError(copy: unknown): unknown {
  const { type, message, cause, errors, error, suppressed } = (isObject(copy) ? copy : {}) as Fields
  if (typeof type !== 'string' || typeof message !== 'string') return copy
  const prototype = Object.create(Error.prototype)
  define(prototype, 'constructor', { name: type })
  const related = { cause: asError(cause), errors: Array.isArray(errors) ? errors.map(asError) : errors }
  return Object.assign(
    Object.create(prototype),
    { message, ...related },
    suppressed ? { error: asError(error), suppressed: asError(suppressed) } : {},
  )
}

/** The line of one event. */
export function eventLine(event: LogEvent, formatter: IClassLoggerFormatter, limits: Limits): string {
  const { phase, args = {} } = event
  const data: IClassLoggerFormatterEndData = {
    ...event,
    propertyName: event.methodName,
    args: Object.values(args),
    argNames: Object.keys(args).map((name) => (/^\d/.test(name) ? '' : name)),
    classInstance: event.instance,
    include: {
      args: { start: true, end: false },
      construct: true,
      result: phase === 'done' || 'error' in event,
      classInstance: 'instance' in event,
    },
    error: phase === 'error',
    result: phase === 'error' ? asError(event.error) : event.result,
  }
  const { writing } = shared
  shared.writing = { ...limits }
  try {
    const line = isEnd(phase) ? formatter.end(data) : formatter.start(data)
    return event.dropped ? `${line} [${event.dropped} events of this tree were dropped]` : line
  } finally {
    shared.writing = writing
  }
}
