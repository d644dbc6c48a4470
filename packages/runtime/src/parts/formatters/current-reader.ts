// A formatter's methods recurse through a subclass's overrides, which pass no reader along. So it is kept here.
import { cut, needPart, partNamed, Reader, type Rules, rulesOf, shared, SLOTS_VERSION } from '../../core'

/** The reader that is at work, and the line that it belongs to. A getter that it reads may write a line of its own. */
let current: Reader | undefined
let currentLine: object | undefined

/** Our rules for the data of another release's, or for bare limits. */
function adopted(data: Partial<Rules> | undefined): Rules {
  const rules = rulesOf({
    seeksRunning: data?.hasCompany,
    ...data,
    standIn: undefined,
    redaction: undefined,
  } as Rules)
  const secrets = rules.secrets || rules.hidden ? needPart('secrets') : partNamed('secrets')
  secrets?.adopt(rules)
  return rules
}

/** Runs `print` with the reader that is at work, or else with a new one, whose text it cuts to length. */
export function withReader(print: (reader: Reader) => string): string {
  const writing = shared.writing as Rules | undefined
  if (current && currentLine === writing) return print(current)
  const outer = current
  const outerLine = currentLine
  // A formatter that is called by hand gets the global limits.
  const rules =
    writing?.version === SLOTS_VERSION
      ? writing
      : adopted(writing ?? (shared.config as { limits?: object }).limits)
  currentLine = writing
  try {
    return cut(`${print((current = new Reader(rules)))}`, rules.length)
  } finally {
    current = outer
    currentLine = outerLine
  }
}
