import { ClassLoggerFormatterService as Formatter } from './formatter'
import { asStock } from './untouched'

/** The default formatter. A subclass can override any part of a line. */
export const ClassLoggerFormatterService: typeof Formatter = /* @__PURE__ */ asStock(Formatter)

/** An instance of it. */
export type ClassLoggerFormatterService = Formatter
