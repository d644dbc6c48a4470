import type { Level, LogEvent, Sink } from '../output/types'
import { levelNames } from './levels'
import { asErr } from './pino-error'

/** As much of a pino logger as the sink uses. */
export type PinoLogger = Record<Level, (fields: object, message: string) => void> & {
  isLevelEnabled(level: string): boolean
}

/** That, or a logger whose type says less: Fastify's, or one with levels of its own. */
export type AnyPinoLogger = PinoLogger | { child(...args: any[]): unknown }

/** How one logger is written to. */
interface Target {
  logger: any
  levels: Record<Level, string>
  errorKey: string
  /** The keys that its bindings have taken, where an event has one of them. */
  taken: object | undefined
}

const EVENT_KEYS =
  /^(phase|className|methodName|(call|parent|root)Id|depth|declaredIn|args|result|instance|durationMs|file|line)$/

/** pino keeps this option under a private symbol, on the logger that the children inherit from. */
function errorKeyOf(logger: any): string {
  if (!logger) return 'err'
  const symbol = Object.getOwnPropertySymbols(logger).find((key) => key.description === 'pino.errorKey')
  return symbol ? logger[symbol] : errorKeyOf(Object.getPrototypeOf(logger))
}

const isLogger = (logger: any): boolean =>
  typeof logger?.isLevelEnabled === 'function' || typeof logger?.child === 'function'

function targetOf(logger: any): Target {
  if (!isLogger(logger)) throw new TypeError('logweave: pinoSink needs a pino logger')
  const bindings = logger.bindings?.() ?? {}
  return {
    logger,
    levels: levelNames('pinoSink', logger.levels?.values ? Object.keys(logger.levels.values) : undefined),
    errorKey: errorKeyOf(logger),
    taken: Object.keys(bindings).some((key) => EVENT_KEYS.test(key)) ? bindings : undefined,
  }
}

function write({ logger, levels, errorKey, taken }: Target, event: LogEvent): void {
  // A loop, since a rest pattern makes the call a fifth slower.
  const fields: Record<string, unknown> = {}
  for (const key in event) {
    if (key === 'level' || key === 'message') continue
    const value = event[key as keyof LogEvent]
    if (key === 'error') fields[errorKey] = asErr(value)
    // pino would write the key twice.
    else if (taken && key in taken) fields[`logweave${key[0].toUpperCase()}${key.slice(1)}`] = value
    else fields[key] = value
  }
  // Looked up each time: pino swaps its methods when the level changes.
  logger[levels[event.level]](fields, event.message)
}

/** With its logger off, Fastify has a stand-in with no level. */
const isEnabled = ({ logger, levels }: Target, level: Level): boolean =>
  logger.isLevelEnabled ? logger.isLevelEnabled(levels[level]) : logger.level !== undefined

/**
 * A sink that writes to a pino logger, and follows its level as it changes. Errors go under its `errorKey`. Give a
 * function where the logger differs from call to call, as a request's own does.
 */
export function pinoSink(logger: AnyPinoLogger | (() => AnyPinoLogger)): Sink {
  const fixed = typeof logger === 'function' && !isLogger(logger) ? undefined : targetOf(logger)
  const targets = new WeakMap<object, Target>()
  function lookUp(): Target {
    const given = (logger as () => AnyPinoLogger)()
    const target = targets.get(given) ?? targetOf(given)
    targets.set(given, target)
    return target
  }
  return Object.assign((event: LogEvent) => write(fixed ?? lookUp(), event), {
    isEnabled: (level: Level) => isEnabled(fixed ?? lookUp(), level),
  })
}
