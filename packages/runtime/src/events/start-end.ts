import { catchRejection } from '../output/faults'
import type { Output } from '../output/moment'
import type { Callable } from '../values/objects'
import { cut, escapeControls } from '../values/text'
import { eventArguments, eventValue } from './event'
import { toJson } from './json'

/** The options of `@LogStartEnd`. */
export interface LogStartEndOptions {
  /** Print the arguments on the start line. Default: `true`. */
  withArgs?: boolean
  /** Print the result on the end line. Default: `true`. */
  withResult?: boolean
  /** Begin each line with `[Class][method]`. Default: `true`. */
  withPrefix?: boolean
  /** Add a line with the processing time. Default: `true`. */
  withTime?: boolean
  /** The logger's method to call. Default: `'info'`. */
  level?: string
}

/** Makes the output of `@LogStartEnd`, which calls a logger of the user's own. */
export const startEndOutput =
  (logger: Record<string, Callable | undefined> | undefined, options?: LogStartEndOptions): Output =>
  ({ subject: { className, name, title, config }, rules, phase, args, value, durationMs }) => {
    const {
      withArgs = true,
      withResult = true,
      withPrefix = true,
      withTime = true,
      level = 'info',
    } = options ?? {}
    const prefix = withPrefix ? escapeControls(`[${className}][${String(name)}]`) : ''
    const json = (copy: unknown): string => cut(escapeControls(`${toJson(copy)}`), rules.length)
    const write = (method: string, text: string): void => {
      if (typeof logger?.[method] !== 'function')
        throw new TypeError(`logweave: the logger of @LogStartEnd on ${title} has no method "${method}"`)
      catchRejection(config, logger[method]!(prefix + text))
    }

    if (phase === 'start')
      return write(level, withArgs ? `[Start] with args ${json(eventArguments(rules, args, []))}` : '[Start]')
    if (phase === 'error') write('error', `[Error] with error ${json(eventValue(rules, value))}`)
    else write(level, withResult ? `[End] with result ${json(eventValue(rules, value))}` : '[End]')
    if (withTime) write(level, `[End] processing time: ${Math.round(durationMs!) / 1000}s`)
  }
