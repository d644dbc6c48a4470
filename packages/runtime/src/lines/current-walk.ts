// A formatter's methods recurse through a subclass's overrides, which pass no walk along. So it is kept here.
import { shared } from '../shared'
import { cut } from '../values/text'
import { DEFAULT_LIMITS, type Limits, type Rules, Walk } from '../values/walk'

/** The walk that is under way, and the line that it belongs to. A getter that it reads may write a line of its own. */
let current: Walk | undefined
let currentLine: object | undefined

/** Runs `print` within the walk that is under way, or else within a new one, whose text it cuts to length. */
export function walking(print: (walk: Walk) => string): string {
  const { writing } = shared
  if (current && currentLine === writing) return print(current)
  const outer = current
  const outerLine = currentLine
  // A formatter that is called by hand gets the global limits.
  const rules = (writing as Rules | undefined) ?? {
    ...DEFAULT_LIMITS,
    ...(shared.config as { limits?: Limits }).limits,
  }
  currentLine = writing
  try {
    return cut(`${print((current = new Walk(rules)))}`, rules.length)
  } finally {
    current = outer
    currentLine = outerLine
  }
}
