// A formatter's methods recurse through a subclass's overrides, which pass no reader along. So it is kept here.
import { createRules, cut, Reader, type Rules, shared } from '../../core'

/** The reader that is at work, and the line that it belongs to. A getter that it reads may write a line of its own. */
let current: Reader | undefined
let currentLine: object | undefined

/** Runs `print` with the reader that is at work, or else with a new one, whose text it cuts to length. */
export function withReader(print: (reader: Reader) => string): string {
  const writing = shared.writing as Rules | undefined
  if (current && currentLine === writing) return print(current)
  const outer = current
  const outerLine = currentLine
  // A formatter that is called by hand gets the global limits.
  const rules = writing?.view
    ? writing
    : createRules(writing ?? (shared.config as { limits?: object }).limits)
  currentLine = writing
  try {
    return cut(`${print((current = new Reader(rules)))}`, rules.length)
  } finally {
    current = outer
    currentLine = outerLine
  }
}
