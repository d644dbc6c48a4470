// Lines from a formatter: the user's, or the default one where a line has more than class-logger's has.
import { linkPart, type Parts } from '../../core'
import { ClassLoggerFormatterService as Formatter } from './formatter'
import { slotFor } from './slot'
import { takeStock } from './untouched'

export { withReader } from './current-reader'
export { unlessHidden } from './formatter'
export { withNames } from './named-arguments'

const FORMATTERS: Parts['formatters'] = { slotFor }

/** Links the part. */
export const linkFormatters = (): void => linkPart('formatters', FORMATTERS)

/** A program that has the class can replace its methods from any file, and only this part calls them. */
function linkedWith(): typeof Formatter {
  takeStock(Formatter)
  linkFormatters()
  return Formatter
}

/** The default formatter. A subclass can override any part of a line. */
export const ClassLoggerFormatterService: typeof Formatter = /* @__PURE__ */ linkedWith()

/** An instance of it. */
export type ClassLoggerFormatterService = Formatter
