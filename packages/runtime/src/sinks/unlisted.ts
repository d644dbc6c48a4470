// The keys of an event that are not enumerable, and that the sinks which write JSON add to their records.
import { builtIn, define, type LogEvent } from '../core'

const UNLISTED = ['classes', 'argOrder', 'loggingMs'] as const

/** Whether an event has any of them. */
export const hasUnlisted = (event: LogEvent): boolean =>
  event.classes !== undefined || event.loggingMs !== undefined

/** The event, or a copy in which they are enumerable. */
export function listed(event: LogEvent): LogEvent {
  if (!hasUnlisted(event)) return event
  const copy: object = { ...event }
  for (const key of UNLISTED) if (event[key] !== undefined) define(copy, key, event[key], true)
  return copy as LogEvent
}

/** A copy of an event that has them as the event has. One that is written late needs its place among the app's lines. */
export function copyOf(event: LogEvent): LogEvent {
  const copy = { ...event }
  for (const key of UNLISTED) if (event[key] !== undefined && !(key in copy)) define(copy, key, event[key])
  const { linesBefore } = event as { linesBefore?: number }
  return linesBefore ? Object.assign(copy, { linesBefore }) : copy
}

/** The process and, in a worker, the thread. Each has ids of its own. */
export function origin(): { pid?: number; thread?: number } {
  const pid = globalThis.process?.pid
  const thread = builtIn<{ threadId: number }>('node:worker_threads')?.threadId
  return { ...(typeof pid === 'number' && { pid }), ...(!!thread && { thread }) }
}
