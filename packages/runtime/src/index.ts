// The entry `logweave`. What a program imports links every part, since nothing tells it which are used. The plugin
// knows, and has generated code take the exports below that link no more than they are told to.
import { linkAll } from './all-parts'
import { __weave as weaveClass, type IClassLoggerConfig, type WovenClass } from './core'
import { setConfig as addConfig } from './parts/checks'
import { tellLibraries } from './parts/libraries'
import { __weaveTree as weaveTreeClass } from './parts/trees'

/**
 * Adds to the global layer of config, from the next call on.
 * @throws A TypeError that names an unknown or ill-typed key. The config then stays as it was.
 */
export function setConfig(config: IClassLoggerConfig): void {
  linkAll()
  addConfig(config)
  tellLibraries()
}

export { resetConfig } from './core'
export { CLASS_LOGGER_METADATA_KEY, Log, LogClass, logged, LogStartEnd, NoLog } from './decorators'
export { ClassLoggerFormatterService } from './parts/formatters'
export { currentFields } from './parts/trees'
export { combineSinks } from './sinks/combine'

export type {
  CallSink,
  ClassConfig,
  FieldSource,
  IClassLoggerConfig,
  IClassLoggerConfigComplete,
  IClassLoggerFormatter,
  IClassLoggerFormatterEndData,
  IClassLoggerFormatterStartData,
  IClassLoggerIncludeConfig,
  Level,
  Limits,
  LogEvent,
  SilentEnd,
  Sink,
  TreePosition,
} from './core'
export type { LogStartEndOptions } from './parts/events'

// Published libraries hold generated code, so the names below never change: docs/compiled-format.md can only be added to.

/** For generated code only: describes one evaluation of a class definition, or the file of a plain function. */
export function __weave(name: string, file?: string, params?: string[], find?: () => unknown): WovenClass {
  linkAll()
  return weaveClass(name, file, params, find)
}

/** For generated code only: the same under `callTree`. */
export function __weaveTree(
  name: string,
  file?: string,
  params?: string[],
  find?: () => unknown,
): WovenClass {
  linkAll()
  return weaveTreeClass(name, file, params, find)
}

export { __weaveAssigned, __weaveField, __weaveInherited } from './core'
export { __weaveBeside, __weaveStartEnd } from './parts/events'
export { __weaveMaker, __weaveRun } from './parts/trees'

export { __weave as __weaveLean, setConfig as __setConfig } from './core'
export { linkChecks as __linkChecks, setConfig as __setCheckedConfig } from './parts/checks'
export { linkEvents as __linkEvents } from './parts/events'
export { linkFields as __linkFields } from './parts/fields'
export { linkFilters as __linkFilters } from './parts/filters'
export { linkFollowing as __linkFollowing } from './parts/following'
export { linkFormatters as __linkFormatters } from './parts/formatters'
export { linkInstances as __linkInstances } from './parts/instances'
export { linkLibraries as __linkLibraries } from './parts/libraries'
export { linkPassive as __linkPassive } from './parts/passive'
export { linkSecrets as __linkSecrets } from './parts/secrets'
export { __weaveTree as __weaveLeanTree } from './parts/trees'
