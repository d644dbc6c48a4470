export { resetConfig, setConfig } from './config/global'
export { CLASS_LOGGER_METADATA_KEY, Log, LogClass, LogStartEnd, NoLog } from './decorators'
export { ClassLoggerFormatterService } from './output/formatter'
export * from './compiled'

export type {
  ClassConfig,
  IClassLoggerConfig,
  IClassLoggerConfigComplete,
  IClassLoggerIncludeConfig,
  Level,
  Limits,
} from './config/types'
export type { LogStartEndOptions } from './output/start-end'
export type {
  IClassLoggerFormatter,
  IClassLoggerFormatterEndData,
  IClassLoggerFormatterStartData,
  LogEvent,
  Sink,
} from './output/types'
