export { resetConfig, setConfig } from './config/global'
export { CLASS_LOGGER_METADATA_KEY, Log, LogClass, logged, LogStartEnd, NoLog } from './decorators'
export { combineSinks } from './output/combine-sinks'
export { ClassLoggerFormatterService } from './output/formatter'
export * from './compiled'

export type { ClassConfig, IClassLoggerConfig, IClassLoggerConfigComplete } from './config/types'
export type { LogStartEndOptions } from './output/start-end'
export type {
  CallSink,
  IClassLoggerFormatter,
  IClassLoggerFormatterEndData,
  IClassLoggerFormatterStartData,
  IClassLoggerIncludeConfig,
  Level,
  LogEvent,
  Sink,
  TreePosition,
} from './output/types'
export type { Limits } from './values/walk'
