// What formatters and sinks are given.

/** How much a line matters, from least to most. */
export type Level = 'trace' | 'debug' | 'info' | 'warn' | 'error'

/** A choice made apart for start lines and end lines. */
export interface StartAndEnd {
  start: boolean
  end: boolean
}

/** What is logged, and what a line holds. */
export interface IClassLoggerIncludeConfig {
  /** The arguments. Default: `true`. */
  args: boolean | StartAndEnd
  /** A line for each construction. Default: `true`. */
  construct: boolean
  /** The result, or the thrown value. Default: `true`. */
  result: boolean
  /** The receiver's fields. Default: `false`. */
  classInstance: boolean | StartAndEnd
  /** `false` leaves one line a call. Default: `true`. */
  start?: boolean | undefined
  /** How long the call took, on end lines. Default: `false`. */
  duration?: boolean | undefined
  /** `food=milk` in place of `milk`. Default: `false`. */
  argNames?: boolean | undefined
  /** Only the parameters of these names are shown, or read. Default: all. */
  onlyArgs?: readonly string[] | undefined
}

/** Where a call stands among the others. Code that was compiled with `callTree` has it. */
export interface TreePosition {
  callId: number
  /** The `callId` of the nearest logged call above this one that was still running. Absent on a root. */
  parentId?: number
  /** The `callId` of the call that led to this one, where that had ended by then. */
  causeId?: number
  rootId: number
  /** 0 on a root. */
  depth: number
  /** The class that holds the body, where that is not `className`. */
  declaredIn?: string
}

/** What a formatter is told as a call starts, or an object is constructed. */
export interface IClassLoggerFormatterStartData extends Partial<TreePosition> {
  // oxlint-disable-next-line no-explicit-any -- as in class-logger, whose formatters must still compile
  args: any[]
  className: string
  /** `'construct'` for a construction. */
  propertyName: string | symbol
  // oxlint-disable-next-line no-explicit-any -- as in class-logger
  classInstance?: any
  include: IClassLoggerIncludeConfig
  /** With `include.argNames`: each parameter's name, `''` for a pattern, and `'...name'` for a rest. */
  argNames?: string[]
  /** What the config's `fields` give for this call, and those that it inherits. */
  fields?: Record<string, unknown>
}

/** What a formatter is told as a call ends. */
export interface IClassLoggerFormatterEndData extends IClassLoggerFormatterStartData {
  /** What the call returned, or what it threw. */
  // oxlint-disable-next-line no-explicit-any -- as in class-logger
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
export interface LogEvent extends Partial<TreePosition> {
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
  /** What was thrown. An Error becomes `{ type, name?, message, stack, code?, cause? }`, with its own fields. */
  error?: unknown
  instance?: unknown
  /** On every end event. */
  durationMs?: number
  /** Relative to the Babel root, with forward slashes. */
  file?: string
  line?: number
  /** The name of the library whose call it is. */
  library?: string
  /** What the config's `fields` give for this call, and those that it inherits. */
  fields?: Record<string, unknown>
  /** `'request'` on the events of `logRequests`, and `'test'` on those of a test under `logweave run`. */
  kind?: 'request' | 'test'
  /** What JSON would blur, under JSON Pointers from the event: `{ '/args/total': 'NaN' }`. It is not enumerable. */
  classes?: Record<string, string>
  /** The keys of `args` in the order of the call, where one of them is `undefined`. It is not enumerable. */
  argOrder?: string[]
  /** On an end event: how much of the duration went into logging the calls right below. It is not enumerable. */
  loggingMs?: number
  /** On an event that was held or recorded: its own time, in milliseconds since the epoch. */
  at?: number
  /** On the first event that `failuresOnly` writes of a tree: how many it had no room for. */
  dropped?: number
}

/** A call that has ended with no event. */
export interface SilentEnd {
  callId: number
  rootId?: number
  durationMs: number
}

/** Takes events. */
export type Sink = ((event: LogEvent) => void) & {
  /** Asked before an event is built. */
  isEnabled?(level: Level): boolean
  /** Asked as a call begins at a level that is on. What it gives takes the events of that call. */
  open?(title: string, level: Level): CallSink
  /** Told when a call whose level is on ends with no event, as under `errorLevel: 'silent'`. */
  ended?(call: SilentEnd): void
  /** If it has this, each object that is copied from an instance is put in it, with the name of its class. */
  classNames?: WeakMap<object, string>
}

/** Takes the events of one call. */
export type CallSink = ((event: LogEvent) => void) & {
  /** With `callTree`: runs the call's body, as in a span. */
  around?(body: () => void): void
  /** The call has ended, with or without an event. */
  close?(): void
}
