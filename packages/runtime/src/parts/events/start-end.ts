import {
  type Callable,
  catchRejection,
  cut,
  escapeControls,
  jsonText,
  type LoggedCall,
  type Plan,
  type Slot,
} from '../../core'
import { eventArguments } from './arguments'
import { EventReader } from './copy'

/** The options of `@LogStartEnd`. */
export interface LogStartEndOptions {
  /** Print the arguments on the start line. Default: `true`. */
  withArgs?: boolean | undefined
  /** Print the result on the end line. Default: `true`. */
  withResult?: boolean | undefined
  /** Begin each line with `[Class][method]`. Default: `true`. */
  withPrefix?: boolean | undefined
  /** Add a line with the processing time. Default: `true`. */
  withTime?: boolean | undefined
  /** The logger's method to call. Default: `'info'`. */
  level?: string | undefined
}

/** As in any decorator's line, JSON has `null` for a number that it lacks. */
class StartEndReader extends EventReader {
  override unrepresentable(): null {
    return null
  }
}

/** The slot that writes the lines of `@LogStartEnd`, to a logger of the user's own. */
export function startEndSlot(
  plan: Plan,
  given: unknown,
  options: LogStartEndOptions | undefined,
): Slot<'events'> {
  const { className, site, title, config } = plan
  const logger = given as Record<string, Callable | undefined> | undefined
  function writeLines(call: LoggedCall): void {
    const { rules, phase, value, durationMs } = call
    const {
      withArgs = true,
      withResult = true,
      withPrefix = true,
      withTime = true,
      level = 'info',
    } = options ?? {}
    const prefix = withPrefix ? escapeControls(`[${className}][${String(site.name)}]`) : ''
    const reader = new StartEndReader(rules)
    const json = (copy: unknown): string => cut(jsonText(copy), rules.length)
    const argsText = (): string => json(eventArguments(reader, call.showArgs(), []))
    const valueText = (): string => json(reader.copyWhole(value))
    const write = (method: string, text: string): void => {
      if (typeof logger?.[method] !== 'function')
        throw new TypeError(`logweave: the logger of @LogStartEnd on ${title} has no method "${method}"`)
      catchRejection(config, logger[method]!(prefix + text))
    }

    if (phase === 'start') return write(level, withArgs ? `[Start] with args ${argsText()}` : '[Start]')
    if (phase === 'error') write('error', `[Error] with error ${valueText()}`)
    else write(level, withResult ? `[End] with result ${valueText()}` : '[End]')
    if (withTime) write(level, `[End] processing time: ${Math.round(durationMs!) / 1000}s`)
  }
  return { isEnabled: () => true, write: writeLines }
}
