// Where nothing of the user's looks at a record, pino would only turn it into text. So it is given that text, in the
// place where it keeps a child's bindings. The line is the same, and takes three fifths of the time.
import { builtIn, type Callable, type Fields, isFunction, type LogEvent } from '../core'
import { eventWriter } from './event-text'
import { findOption, optionOf } from './pino-options'

const WRITTEN_KEYS =
  /^(phase|className|methodName|(call|parent|root)Id|depth|args|result|durationMs|file|line)$/
const NEEDED = ['chindings', 'mixin', 'formatters', 'stream', 'write', 'asJson']
const WANTS_RECORD = Symbol.for('pino.metadata')

/** Whether a table of serializers or of `redact` paths has one of our keys, or a wildcard, which is a symbol. */
const reachesOurKeys = (table: unknown): boolean =>
  Reflect.ownKeys(table ?? {}).some((key) =>
    typeof key === 'string' ? WRITTEN_KEYS.test(key) : key.description === 'pino.wildcardFirst',
  )

/** Sentry's integration listens here. */
function hasListeners(): () => boolean {
  const channels = builtIn<{ channel(name: string): { hasSubscribers: boolean } }>('node:diagnostics_channel')
  if (!channels) return () => true
  const [start, end] = ['start', 'end'].map((name) => channels.channel(`tracing:pino_asJson:${name}`))
  return () => start.hasSubscribers || end.hasSubscribers
}

/** Writes an event through the logger's method of some name. It gives `false` where it has written nothing. */
export type Shortcut = (event: LogEvent, methodName: string) => boolean

/** The shortcut, unless the logger's options rule it out, or it is not built as pino 8 to 10 are. */
export function shortcutTo(given: object): Shortcut | undefined {
  const logger = given as Fields
  const found = NEEDED.map((name) => findOption(logger, name))
  if (found.some((option) => option.length === 0) || optionOf(logger, 'nestedKey')) return undefined
  if (['serializers', 'stringifiers'].some((name) => reachesOurKeys(optionOf(logger, name)))) return undefined
  const [[bindings], [mixin], [formatters], [stream], [write, pino], [asJson]] = found as [symbol, Fields][]

  const isListenedTo = hasListeners()
  /** Instrumentation can add any of these later, so it is asked for each event. */
  const isWatched = (): boolean =>
    logger[mixin] !== undefined ||
    (logger[formatters] as Fields).log !== undefined ||
    (logger[stream] as Fields)[WANTS_RECORD] === true ||
    logger[write] !== pino[write] ||
    logger[asJson] !== pino[asJson] ||
    isListenedTo()

  let lastMethod: unknown
  let isLastStock = false
  /** A hook or a spy stands in the place of pino's own method. */
  function isStock(method: unknown): method is Callable {
    if (method !== lastMethod)
      isLastStock = isFunction(method) && Function.prototype.toString.call(method).startsWith('function LOG')
    lastMethod = method
    return isLastStock
  }

  const child: Fields = Object.create(logger)
  const textOf = eventWriter(({ phase, className, methodName }) => ({ phase, className, methodName }), ',')
  return (event, methodName) => {
    const method = logger[methodName]
    const text = isStock(method) && !isWatched() ? textOf(event) : undefined
    if (text === undefined) return false
    child[bindings] = logger[bindings] + text
    ;(method as Callable).call(child, {}, event.message)
    return true
  }
}
