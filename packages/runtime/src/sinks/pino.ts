import { hasOwn, type Level, type LogEvent, type Sink } from '../core'
import { linkMarks } from '../parts/events'
import { prefixed, spreadFields } from './field-names'
import { levelNames } from './levels'
import { asErr } from './pino-error'
import { optionOf } from './pino-options'
import { shortcutTo } from './pino-shortcut'
import { isReady, type PinoStream } from './pino-streams'
import { listed, origin } from './unlisted'

/** As much of a pino logger as the sink uses. */
export type PinoLogger = Record<Level, (fields: object, message: string) => void> & {
  isLevelEnabled(level: string): boolean
}

/** That, or a logger whose type says less: Fastify's, or one with levels of its own. */
export type AnyPinoLogger = PinoLogger | { child(...args: never[]): unknown }

/** What such a logger may have at run time. */
interface Logger {
  level?: string
  levels?: { values?: object }
  isLevelEnabled?(level: string): boolean
  child?: unknown
  bindings?: object | (() => object)
}

/** How one logger is written to. */
interface Target {
  logger: Logger
  levels: Record<Level, string>
  errorKey: string
  /** Absent in a browser. */
  stream: PinoStream | undefined
  /** Its bindings, where they have taken one of an event's keys. */
  taken: object | undefined
  /** Whether a name is one of the logger's own. */
  isOwnKey(name: string): boolean
}

const EVENT_KEYS =
  /^(phase|className|methodName|(call|parent|cause|root)Id|depth|declaredIn|args|result|instance|durationMs|file|line|library|kind|at|dropped|classes|argOrder|loggingMs|thread)$/

/** pino writes the process by itself. */
const { thread } = /* @__PURE__ */ origin()

const isLogger = (logger: Logger | undefined): boolean =>
  typeof logger?.isLevelEnabled === 'function' || typeof logger?.child === 'function'

function targetOf(logger: Logger): Target {
  if (!isLogger(logger)) throw new TypeError('logweave: pinoSink needs a pino logger')
  // In a browser, a child of pino 8 or 9 has them as an object.
  const bindings = (typeof logger.bindings === 'function' ? logger.bindings() : logger.bindings) ?? {}
  const errorKey = (optionOf(logger, 'errorKey') as string | undefined) ?? 'err'
  const messageKey = optionOf(logger, 'messageKey')
  return {
    logger,
    levels: levelNames('pinoSink', logger.levels?.values ? Object.keys(logger.levels.values) : undefined),
    errorKey,
    stream: optionOf(logger, 'stream') as PinoStream | undefined,
    taken: Object.keys(bindings).some((key) => EVENT_KEYS.test(key)) ? bindings : undefined,
    isOwnKey: (name) => name === errorKey || name === messageKey || name in bindings,
  }
}

/** An event as pino takes it. A store by a fixed name takes a fifth of the time of one by a variable key. */
function recordOf(event: LogEvent, { errorKey, isOwnKey }: Target): Record<string, unknown> {
  const { phase, className, methodName, callId } = event
  const record: Record<string, unknown> = { phase, className, methodName, callId }
  for (const key in event) {
    if (!hasOwn(event, key)) continue
    // prettier-ignore
    switch (key) {
      case 'phase': case 'level': case 'message': case 'className': case 'methodName': case 'callId': break
      case 'parentId': record.parentId = event.parentId; break
      case 'rootId': record.rootId = event.rootId; break
      case 'depth': record.depth = event.depth; break
      case 'args': record.args = event.args; break
      case 'result': record.result = event.result; break
      case 'durationMs': record.durationMs = event.durationMs; break
      case 'file': record.file = event.file; break
      case 'line': record.line = event.line; break
      case 'error': record[errorKey] = asErr(event.error); break
      case 'fields': spreadFields(record, event.fields!, isOwnKey); break
      default: record[key] = event[key as keyof LogEvent]
    }
  }
  return record
}

/** pino would write a key of its bindings twice. */
const besideBindings = (record: object, taken: object): object =>
  Object.fromEntries(
    Object.entries(record).map(([key, value]) => [
      key in taken && EVENT_KEYS.test(key) ? prefixed('logweave', key) : key,
      value,
    ]),
  )

function write(target: Target, event: LogEvent): void {
  const { logger, levels, taken } = target
  const record = recordOf(listed(event), target)
  if (thread) record.thread = thread
  // Looked up each time: pino swaps its methods when the level changes.
  ;(logger as PinoLogger)[levels[event.level] as Level](
    taken ? besideBindings(record, taken) : record,
    event.message,
  )
}

/** With its logger off, Fastify has a stand-in with no level. */
const isEnabled = ({ logger, levels }: Target, level: Level): boolean =>
  logger.isLevelEnabled ? logger.isLevelEnabled(levels[level]) : logger.level !== undefined

/**
 * A sink that writes to a pino logger, and follows its level as it changes. Errors go under its `errorKey`. Give a
 * function where the logger differs from call to call, as a request's own does.
 */
export function pinoSink(logger: AnyPinoLogger | (() => AnyPinoLogger)): Sink {
  const fixed =
    typeof logger === 'function' && !isLogger(logger as Logger) ? undefined : targetOf(logger as Logger)
  const targets = new WeakMap<object, Target>()
  linkMarks()
  function lookUp(): Target {
    const given = (logger as () => AnyPinoLogger)()
    const target = targets.get(given) ?? targetOf(given)
    targets.set(given, target)
    return target
  }
  const shortcut = fixed && !fixed.taken && !thread ? shortcutTo(fixed.logger) : undefined
  function sink(event: LogEvent): void {
    const target = fixed ?? lookUp()
    if (target.stream && !isReady(target.stream)) return
    if (!shortcut?.(event, target.levels[event.level])) write(target, event)
  }
  return Object.assign(sink, { isEnabled: (level: Level) => isEnabled(fixed ?? lookUp(), level) })
}
