import type { Call } from '../call/call'
import type { IClassLoggerIncludeConfig, Level } from '../config/types'

/** What a formatter is told as a call starts, or an object is constructed. */
export interface IClassLoggerFormatterStartData {
  args: any[]
  className: string
  /** `'construct'` for a construction. */
  propertyName: string | symbol
  classInstance?: any
  include: IClassLoggerIncludeConfig
  /** With `include.argNames`: each parameter's name, `''` for a pattern, and `'...name'` for a rest. */
  argNames?: string[]
}

/** What a formatter is told as a call ends. */
export interface IClassLoggerFormatterEndData extends IClassLoggerFormatterStartData {
  /** What the call returned, or what it threw. */
  result: any
  error: boolean
  /** With `include.duration`, and for a call slower than `slowMs`. */
  durationMs?: number
}

/** Makes lines. */
export interface IClassLoggerFormatter {
  start: (data: IClassLoggerFormatterStartData) => string
  end: (data: IClassLoggerFormatterEndData) => string
}

/** One moment of a call, as data. Its values are redacted, bounded, JSON-safe copies. */
export interface LogEvent {
  phase: 'construct' | 'start' | 'done' | 'error'
  level: Level
  /** Such as `'Cats.eat -> done'`. It holds no values. */
  message: string
  className: string
  methodName: string
  /** The same on a call's start and its end. */
  callId: number
  /** By parameter name, and by position where there is none. */
  args?: Record<string, unknown>
  result?: unknown
  /** What was thrown. An Error becomes `{ type, message, stack, code?, cause? }`. */
  error?: unknown
  instance?: unknown
  /** On every end event. */
  durationMs?: number
  /** Relative to the Babel root, with forward slashes. */
  file?: string
  line?: number
}

/** Takes events. `isEnabled` is asked before an event is built. */
export type Sink = ((event: LogEvent) => void) & { isEnabled?(level: Level): boolean }

/** Writes one moment of a call somewhere. It may throw, and may return a promise that rejects. */
export type Output = (
  call: Call,
  phase: LogEvent['phase'],
  level: Level,
  value: unknown,
  durationMs: number | undefined,
) => unknown
