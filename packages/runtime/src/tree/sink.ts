// Prints events as the tree's lines. Their values are copies already, so only their length is cut.
import {
  type IClassLoggerFormatter,
  type IClassLoggerFormatterEndData,
  type Limits,
  type LogEvent,
  under,
} from '../core'
import { revive } from './revive'

/** The line of one event. */
export function eventLine(event: LogEvent, formatter: IClassLoggerFormatter, limits: Limits): string {
  const { phase } = event
  const { args, argNames, outcome, instance } = revive(event)
  const data: IClassLoggerFormatterEndData = {
    ...event,
    propertyName: event.methodName,
    args,
    argNames,
    classInstance: instance,
    include: {
      args: { start: true, end: false },
      construct: true,
      result: phase === 'done' || 'error' in event,
      classInstance: 'instance' in event,
    },
    error: phase === 'error',
    result: outcome,
  }
  const isEnd = phase === 'done' || phase === 'error'
  const line = under({ ...limits }, () => (isEnd ? formatter.end(data) : formatter.start(data)))
  return event.dropped ? `${line} [${event.dropped} events of this tree were dropped]` : line
}
