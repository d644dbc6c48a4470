import { ClassLoggerFormatterService } from '../lines/formatter'
import { DEFAULT_LIMITS } from '../values/walk'
import type { ResolvedConfig } from './types'

/** The config under all layers. A key that is missing here acts as its documented default when undefined. */
export const defaults: ResolvedConfig = {
  log: (line) => console.log(line),
  logError: (line) => console.error(line),
  formatter: /* @__PURE__ */ new ClassLoggerFormatterService(),
  include: { args: true, classInstance: false, construct: true, result: true },
  limits: DEFAULT_LIMITS,
  level: 'info',
  errorLevel: 'error',
}
