import type { Call } from '../call/call'
import { catchRejection } from '../call/faults'
import type { IClassLoggerConfig } from '../config/types'
import type { Site } from '../site/site'
import { cut, escapeControls } from '../values/text'
import { Walk } from '../values/walk'
import { eachNamedArgument } from './arguments'
import { eventValue } from './events'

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

/** As the member's layer, this overrules the keys that `@LogStartEnd` leaves to its own options and logger. */
const OWN_RULES: IClassLoggerConfig = {
  log() {},
  include: { start: true, duration: true },
  level: 'info',
  errorLevel: 'error',
  minLevel: 'trace',
  repeatErrors: true,
}

function json({ plan }: Call, copy: (walk: Walk) => unknown): string {
  const { limits } = plan.config
  return cut(escapeControls(`${JSON.stringify(copy(new Walk(limits, plan.isSecret)))}`), limits.length)
}

function argsByPosition(walk: Walk, call: Call): object {
  const args: Record<number, unknown> = {}
  eachNamedArgument(walk, call.argList(), [], (arg, _name, index) => (args[index] = eventValue(walk, arg)))
  return args
}

/** For generated code only: points a site at the logger given to `@LogStartEnd`. */
export function startEnd(site: Site, logger: any, options?: LogStartEndOptions): Site {
  site.output = (call, phase, _level, value, durationMs) => {
    const {
      withArgs = true,
      withResult = true,
      withPrefix = true,
      withTime = true,
      level = 'info',
    } = options ?? {}
    const prefix = withPrefix ? escapeControls(`[${call.plan.className}][${String(site.name)}]`) : ''
    const shown = (): string => json(call, (walk) => eventValue(walk, value))
    const write = (method: string, text: string): void => {
      if (typeof logger?.[method] !== 'function') {
        throw new TypeError(
          `logweave: the logger of @LogStartEnd on ${call.plan.title} has no method "${method}"`,
        )
      }
      catchRejection(call.plan.config, logger[method](prefix + text))
    }

    if (phase === 'start') {
      return write(
        level,
        withArgs ? `[Start] with args ${json(call, (walk) => argsByPosition(walk, call))}` : '[Start]',
      )
    }
    if (phase === 'error') write('error', `[Error] with error ${shown()}`)
    else write(level, withResult ? `[End] with result ${shown()}` : '[End]')
    if (withTime) write(level, `[End] processing time: ${Math.round(durationMs!) / 1000}s`)
  }
  return site.config(OWN_RULES)
}
