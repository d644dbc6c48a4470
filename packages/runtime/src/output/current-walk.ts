// A formatter's methods recurse through a subclass's overrides, which pass no walk along. So it is kept here.
import { shared } from '../shared'
import { cut } from '../values/text'
import { DEFAULT_LIMITS, type Limits, type Rules, Walk } from '../values/walk'

/** The walk that is under way. */
let current: Walk | undefined

/** The rules of the line that is being written. A formatter that is called by hand gets the global limits. */
export const currentRules = (): Rules =>
  (shared.writing as Rules | undefined) ?? {
    ...DEFAULT_LIMITS,
    ...(shared.config as { limits?: Limits }).limits,
  }

/** Runs `print` within the walk that is under way, or else within a new one, whose text it cuts to length. */
export function walking(print: (walk: Walk) => string): string {
  if (current) return print(current)
  const rules = currentRules()
  try {
    return cut(`${print((current = new Walk(rules)))}`, rules.length)
  } finally {
    current = undefined
  }
}
