// The records that a call hands down to an output.
import type { Rules } from '../values/walk'
import type { FaultHandler } from './faults'
import type {
  CallSink,
  IClassLoggerFormatter,
  IClassLoggerIncludeConfig,
  Level,
  LogEvent,
  StartAndEnd,
  TreePosition,
} from './types'

/** A config, as far as outputs read it. */
export interface OutputConfig extends FaultHandler {
  log: (message: string) => void
  logError: (message: string) => void
  formatter: IClassLoggerFormatter
  include: IClassLoggerIncludeConfig
}

/** What is called, and how it is to be shown. It is the same for many calls. */
export interface Subject {
  /** Empty for a plain function whose file is not known. */
  className: string
  name: string | symbol
  /** `Cats.eat` */
  title: string
  /** An event's `message`, by its phase. */
  messages: Record<LogEvent['phase'], string>
  /** Each shown parameter's name, `''` for a pattern, and `'...name'` for a rest. */
  argNames: string[]
  file: string | undefined
  line: number | undefined
  /** Set for what is no function of the program's. */
  kind: LogEvent['kind']
  config: OutputConfig
  rules: Rules
  /** Whether `redact` is set, so that a formatter gets copies without secrets. */
  isRedacted: boolean
}

/** A call's position, which writes itself into a record: `Object.assign` would take a tenth of a span's time. */
export interface Place extends TreePosition {
  addTo(record: Partial<TreePosition>): void
}

/** One moment of one call. */
export interface Moment {
  subject: Subject
  phase: LogEvent['phase']
  level: Level
  /** Those that may be shown, with secret parameters hidden. */
  args: unknown[]
  /** The same for a formatter of the user's, which gets the real values unless `redact` is set. */
  formatterArgs: unknown[]
  /** Those of the subject, with what this call keeps hidden. */
  rules: Rules
  /** A redacted, bounded copy. */
  fields: Record<string, unknown> | undefined
  receiver: unknown
  /** At the end: the result, or what was thrown. */
  value: unknown
  durationMs: number | undefined
  callId: number
  position: Place | undefined
}

/** Writes a moment somewhere. It may throw, and may return a promise that rejects. */
export type Output = (moment: Moment, sink: CallSink | undefined) => unknown

/** Whether a phase ends its call. */
export const isEnd = (phase: LogEvent['phase']): boolean => phase === 'done' || phase === 'error'

/** Reads a choice that may differ between start and end. */
export const chosen = (choice: boolean | StartAndEnd, moment: keyof StartAndEnd): boolean =>
  typeof choice === 'boolean' ? choice : choice[moment]

/** `Cats.eat`, or the name alone where there is no class. */
export const titleOf = (className: string, name: string | symbol): string =>
  (className && className + '.') + String(name)

/** Visits each argument with its parameter's name, if it has one. A rest parameter gets its arguments as one array. */
export function eachNamed<Item>(
  items: Item[],
  names: string[],
  visit: (item: Item | Item[], name: string | undefined, index: number) => void,
): void {
  for (let index = 0; index < items.length; index++) {
    const name: string | undefined = names[index]
    if (name?.[0] === '.') return visit(items.slice(index), name.slice(3), index)
    visit(items[index], name, index)
  }
}
