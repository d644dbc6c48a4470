import type { IClassLoggerFormatter, IClassLoggerIncludeConfig, Level, Sink } from '../output-types'
import type { Limits } from '../values/limits'

/** Fields for a call's lines and events, or a function from the call's arguments to them. */
// oxlint-disable-next-line no-explicit-any -- so that the function can name the types of its own method
export type FieldSource = { [name: string]: any } | ((...args: any[]) => object | null | undefined | void)

/** Some of an object's keys. One that is `undefined` counts as absent. */
type Optional<Whole> = { [Key in keyof Whole]?: Whole[Key] | undefined }

/** One layer of config: for `setConfig`, `@LogClass` or `@Log`. */
export interface IClassLoggerConfig {
  /** Takes every line but error lines. Default: `console.log`. */
  log?: ((message: string) => void) | undefined
  /** Takes error lines. Default: `console.error`. */
  logError?: ((message: string) => void) | undefined
  /** Makes the lines. Default: a `ClassLoggerFormatterService`. */
  formatter?: IClassLoggerFormatter | undefined
  /** What is logged, and what a line holds. Merges key by key. */
  include?: Optional<IClassLoggerIncludeConfig> | undefined
  /** `false`: nothing is read, built or timed. Default: `true`. */
  enabled?: boolean | undefined
  /** Takes faults of the log functions, sink and formatter. Default: `console.error`, once a minute at most. */
  onError?: ((fault: unknown) => void) | undefined
  /** A call that returns a thenable which is no plain promise ends when the program's own `then` settles. Default: `false`. */
  followThenables?: boolean | undefined
  /** A call that returns a plain RxJS Observable ends with its first subscription. Default: `false`. */
  followObservables?: boolean | undefined
  /** Reading a value runs none of the program's getters, traps or `toJSON` methods. Default: `false`. */
  passive?: boolean | undefined
  /** Hides the usual names and forms of credentials. Default: on under `auto`, and where `redact` is not empty. */
  redactCredentials?: boolean | undefined
  /** Added to each line and event of a call, and under `callTree` of the calls below it. Layers add up. */
  fields?: FieldSource | undefined
  /** Where values are cut. Merges key by key. */
  limits?: Optional<Limits> | undefined
  /** The level of construct, start and done lines. Default: `'info'`. */
  level?: Level | undefined
  /** The level of error lines, or a function that picks it. Default: `'error'`. */
  // oxlint-disable-next-line no-explicit-any -- so that the function can take the type that its method throws
  errorLevel?: Level | 'silent' | ((error: any) => Level | 'silent') | undefined
  /** Lines below this level are not built. Default: `'trace'`. */
  minLevel?: Level | undefined
  /** A call that succeeds but takes longer than this ends at `'warn'`, with its duration. */
  slowMs?: number | undefined
  /** `false`: an error object is printed in full only once. Default: `true`. */
  repeatErrors?: boolean | undefined
  /** Names of parameters and keys whose values become `[Redacted]`. Layers add up. */
  redact?: readonly (string | RegExp)[] | undefined
  /** Takes structured events in place of lines. */
  sink?: Sink | undefined
  /** Asked first what to show for each object that is not plain data. `undefined` leaves it to logweave. */
  serializer?: ((value: object) => unknown) | undefined
  /** All reading of values happens inside it, so that logging subscribes no reactive effect. */
  untracked?: (<Result>(read: () => Result) => Result) | undefined
  /** Patterns on `Class.method`, such as `'Checkout.*,-*.peek'`. What they leave out logs nothing. */
  filter?: string | undefined
  /** With `callTree`: calls deeper than this write nothing but errors. A root has depth 0. */
  maxDepth?: number | undefined
  /** For `setConfig` alone: the libraries that log, by name, with `*` and a leading `-`. It replaces an earlier list. */
  libraries?: readonly string[] | undefined
}

/** The config of `@LogClass`. */
export interface ClassConfig extends IClassLoggerConfig {
  /** `'all'` logs every method and function field. The compiler reads it, so write it as a literal. */
  methods?: 'decorated' | 'all' | undefined
}

/** A config with all of class-logger's keys set. */
export interface IClassLoggerConfigComplete extends IClassLoggerConfig {
  log: (message: string) => void
  logError: (message: string) => void
  formatter: IClassLoggerFormatter
  include: IClassLoggerIncludeConfig
}

/** The global layer. */
export interface MergedConfig extends IClassLoggerConfig {
  /** The `fields` of each `setConfig`, oldest first. */
  fieldSources?: FieldSource[]
}

/** The layers merged over the defaults. */
export interface ResolvedConfig extends MergedConfig {
  log: (message: string) => void
  logError: (message: string) => void
  include: IClassLoggerIncludeConfig
  limits: Limits
  level: Level
}
