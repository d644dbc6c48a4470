import type { IClassLoggerFormatter, Sink } from '../output/types'

/** How much a line matters, from least to most. */
export type Level = 'trace' | 'debug' | 'info' | 'warn' | 'error'

/** Where values are cut. `Infinity` lifts a limit. */
export interface Limits {
  /** Levels of nesting. Default: 8. */
  depth: number
  /** Entries of one array, object, Map, Set or Buffer. Default: 100. */
  items: number
  /** Characters, for each of the arguments, the result and the instance. Default: 8192. */
  length: number
}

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
  start?: boolean
  /** How long the call took, on end lines. Default: `false`. */
  duration?: boolean
  /** `food=milk` in place of `milk`. Default: `false`. */
  argNames?: boolean
}

/** One layer of config: for `setConfig`, `@LogClass` or `@Log`. */
export interface IClassLoggerConfig {
  /** Takes every line but error lines. Default: `console.log`. */
  log?: (message: string) => void
  /** Takes error lines. Default: `console.error`. */
  logError?: (message: string) => void
  /** Makes the lines. Default: a `ClassLoggerFormatterService`. */
  formatter?: IClassLoggerFormatter
  /** What is logged, and what a line holds. Merges key by key. */
  include?: Partial<IClassLoggerIncludeConfig>
  /** `false`: nothing is read, built or timed. Default: `true`. */
  enabled?: boolean
  /** Takes faults of the log functions, sink and formatter. Default: `console.error`, once a minute at most. */
  onError?: (fault: unknown) => void
  /** Waits for returned thenables that are not plain promises, which starts lazy ones. Default: `false`. */
  followThenables?: boolean
  /** Where values are cut. Merges key by key. */
  limits?: Partial<Limits>
  /** The level of construct, start and done lines. Default: `'info'`. */
  level?: Level
  /** The level of error lines, or a function that picks it. Default: `'error'`. */
  errorLevel?: Level | 'silent' | ((error: any) => Level | 'silent')
  /** Lines below this level are not built. Default: `'trace'`. */
  minLevel?: Level
  /** A call that succeeds but takes longer than this ends at `'warn'`, with its duration. */
  slowMs?: number
  /** `false`: an error object is printed in full only once. Default: `true`. */
  repeatErrors?: boolean
  /** Names of parameters and keys whose values become `[Redacted]`. Layers add up. */
  redact?: readonly (string | RegExp)[]
  /** Takes structured events in place of lines. */
  sink?: Sink
}

/** The config of `@LogClass`. */
export interface ClassConfig extends IClassLoggerConfig {
  /** `'all'` logs every method and function field. The compiler reads it, so write it as a literal. */
  methods?: 'decorated' | 'all'
}

/** A config with all of class-logger's keys set. */
export interface IClassLoggerConfigComplete extends IClassLoggerConfig {
  log: (message: string) => void
  logError: (message: string) => void
  formatter: IClassLoggerFormatter
  include: IClassLoggerIncludeConfig
}

/** The layers merged over the defaults. */
export interface ResolvedConfig extends IClassLoggerConfigComplete {
  limits: Limits
  level: Level
  errorLevel: NonNullable<IClassLoggerConfig['errorLevel']>
}
