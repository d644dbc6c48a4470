// Says what a copy has lost of its snapshot, and what logging has cost. docs/recording-format.md lists the marks.
import {
  cut,
  define,
  isFunction,
  isObject,
  isPlain,
  leafText,
  linkPart,
  type LogEvent,
  type Reader,
  type Shown,
  tagOf,
  typeOf,
} from '../../core'
import { looksLikeError, pointerTo } from '../../marks'
import { eachArgument } from './arguments'
import type { Annotator, Sources } from './event'

/** An object can have any number of keys that hold `undefined`, since those take no room. */
const MOST_MARKS = 1000
const LONGEST_MARK = 200

/** The marks of one event, under JSON Pointers from it. */
class Marks {
  all: Record<string, string> | undefined = undefined
  private count = 0

  /** With `namesClasses`, each instance and each function gets a mark too. */
  constructor(
    private readonly reader: Reader,
    private readonly namesClasses: boolean,
  ) {}

  /** Marks a snapshot, and all that it holds. */
  add(snapshot: unknown, pointer: string): void {
    const mark = isObject(snapshot) ? this.ofObject(snapshot as Shown) : this.ofLeaf(snapshot)
    if (mark && this.count++ < MOST_MARKS) (this.all ??= {})[pointer] = mark
    if (!isObject(snapshot)) return
    const { names, items = [], isDigest } = snapshot as Shown
    for (let index = 0; index < items.length && this.count < MOST_MARKS; index++) {
      const item = items[index]
      if (typeof item === 'string' || typeof item === 'boolean' || (isDigest && item === undefined)) continue
      this.add(item, pointerTo(pointer, names ? names[index] : index))
    }
  }

  private ofLeaf(value: unknown): string | undefined {
    if (typeof value === 'number')
      return Object.is(value, -0) ? '-0' : isFinite(value) ? undefined : `${value}`
    if (typeof value === 'bigint') return 'BigInt'
    const isNamed =
      value === undefined || typeof value === 'symbol' || (isFunction(value) && this.namesClasses)
    return isNamed ? cut(this.reader.rules.clean(leafText(value), this.reader), LONGEST_MARK) : undefined
  }

  private ofObject({ source, view, names, items }: Shown): string | undefined {
    const tag = tagOf(source)
    if (items ? tag === 'Error' : tag === 'Date' || tag === 'RegExp') return tag
    if (!items) return this.ofLeaf(view)
    const field = (name: string): unknown => items[names?.indexOf(name) ?? -1]
    if (
      names?.includes('message') &&
      looksLikeError({ type: field('type'), message: field('message'), stack: field('stack') })
    )
      return 'Object'
    return this.namesClasses && !isPlain(source) ? typeOf(source) : undefined
  }
}

function addMarks(event: LogEvent, { reader, args = [], names, outcome, instance }: Sources): void {
  const marks = new Marks(reader, !!reader.classNames)
  const order: string[] = []
  eachArgument(args, names, (key, snapshot, isRest) => {
    order.push(`${key}`)
    const pointer = pointerTo('/args', key)
    if (isRest) (snapshot as unknown[]).forEach((item, index) => marks.add(item, pointerTo(pointer, index)))
    else marks.add(snapshot, pointer)
  })
  if (outcome !== undefined) marks.add(outcome, event.phase === 'done' ? '/result' : '/error')
  if (instance !== undefined) marks.add(instance, '/instance')
  // Not enumerable, so that another sink which copies or compares the event finds the keys that it knows.
  if (marks.all) define(event, 'classes', marks.all)
  if (order.length > 1 && args.includes(undefined)) define(event, 'argOrder', order)
}

/** Less is not worth a key on every line of a log. A sink that takes `classNames` wants the whole story. */
const LEAST_LOGGING_MS = 0.1

const MARKS: Annotator = {
  annotate(event, { frame, hasEnded }, sources) {
    const { isBlurred, classNames } = sources.reader
    if (isBlurred || classNames) addMarks(event, sources)
    if (frame && hasEnded && frame.loggingMs > (classNames ? 0 : LEAST_LOGGING_MS))
      define(event, 'loggingMs', Math.round(frame.loggingMs * 1000) / 1000)
  },
}

/** Has events carry `classes`, `argOrder` and `loggingMs`. Each sink that uses them calls this. */
export const linkMarks = (): void => linkPart('marks', MARKS)
