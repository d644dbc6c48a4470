export { currentFields } from './call/context'
export { resetConfig, setConfig } from './config/global'
export { CLASS_LOGGER_METADATA_KEY, Log, LogClass, logged, LogStartEnd, NoLog } from './decorators'
export { combineSinks } from './sinks/combine'
export { ClassLoggerFormatterService } from './lines/formatter'
export * from './compiled'

export type { ClassConfig, FieldSource, IClassLoggerConfig, IClassLoggerConfigComplete } from './config/types'
export type { LogStartEndOptions } from './events/start-end'
export type {
  CallSink,
  IClassLoggerFormatter,
  IClassLoggerFormatterEndData,
  IClassLoggerFormatterStartData,
  IClassLoggerIncludeConfig,
  Level,
  LogEvent,
  SilentEnd,
  Sink,
  TreePosition,
} from './output/types'
export type { Limits } from './values/walk'
