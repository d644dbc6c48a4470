// Says what a copy has lost of its value, and what logging has cost. docs/recording-format.md lists the marks.
import {
  cut,
  define,
  type Fields,
  isFunction,
  isObject,
  isPlain,
  type Key,
  leafText,
  linkPart,
  type LogEvent,
  type LoggedCall,
  type Parts,
  type Shown,
  tagOf,
  typeOf,
} from '../../core'
import { looksLikeError, pointerTo } from '../../marks'
import { eachArgument } from './arguments'
import { type Blur, BlurReader } from './blurs'

const MOST_MARKS = 1000
const LONGEST_MARK = 200

/** For a sink that takes `classNames`, each function and each instance gets a mark too. */
function markOfLeaf(value: unknown, reader: BlurReader): string | undefined {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : isFinite(value) ? undefined : `${value}`
  if (typeof value === 'bigint') return 'BigInt'
  const isNamed = value === undefined || typeof value === 'symbol' || (isFunction(value) && reader.classNames)
  return isNamed ? cut(reader.clean(leafText(value)), LONGEST_MARK) : undefined
}

function markOfObject({ source, view, data }: Shown, reader: BlurReader): string | undefined {
  const tag = tagOf(source)
  if (!isObject(data)) return tag === 'Date' || tag === 'RegExp' ? tag : markOfLeaf(view, reader)
  if (tag === 'Error') return tag
  if (looksLikeError(data)) return 'Object'
  return reader.classNames && !isPlain(source) ? typeOf(source) : undefined
}

/** The keys that lead to a value from its event. A rest parameter has its arguments as one list. */
function keysOf({ place, holder, key }: Blur, names: string[]): Key[] {
  const keys: Key[] = []
  for (; holder; key = holder.key, holder = holder.holder) keys.unshift(key)
  if (typeof place === 'string') return [place, ...keys]
  const rest = names.findIndex((name) => name[0] === '.')
  if (rest < 0 || place < rest) return ['args', names[place] || place, ...keys]
  return ['args', names[rest].slice(3) || rest, place - rest, ...keys]
}

/** Whether the event still has a value. Arguments may have been cut since, and a Map's key is no value at all. */
function isInEvent(event: LogEvent, keys: Key[], isDropped: boolean): boolean {
  let held: unknown = event
  for (const key of isDropped ? keys.slice(0, -1) : keys) held = (held as Fields | undefined)?.[key!]
  return isDropped ? isObject(held) : held !== undefined
}

function addMarks(
  event: LogEvent,
  reader: BlurReader,
  names: string[],
  count: number,
  classes: Record<string, string>,
): void {
  for (const blur of reader.blurs.slice(0, MOST_MARKS)) {
    const mark = blur.shown ? markOfObject(blur.shown, reader) : markOfLeaf(blur.value, reader)
    const keys = keysOf(blur, names)
    if (mark && isInEvent(event, keys, !isObject(blur.shown?.data) && mark !== 'Date'))
      classes[keys.reduce<string>((pointer, key) => pointerTo(pointer, key!), '')] = mark
  }
  // Not enumerable, so that another sink which copies or compares the event finds the keys that it knows.
  if (Object.keys(classes).length > 0) define(event, 'classes', classes)

  const isMissing = ({ place, holder, value }: Blur): boolean =>
    typeof place === 'number' && !holder && value === undefined
  const order: string[] = []
  if (reader.blurs.some(isMissing)) eachArgument(Array(count), names, (key) => order.push(`${key}`))
  if (order.length > 1) define(event, 'argOrder', order)
}

/** An event has no `result` where that is `undefined`, and where it is left out. This tells which, unless the log does. */
function markOfNoResult({ plan, value }: LoggedCall, reader: BlurReader): string | undefined {
  if (plan.config.include.result) return value === undefined && reader.classNames ? 'undefined' : undefined
  return plan.layers[0].include?.result === false ? undefined : 'left out'
}

/** Less is not worth a key on every line of a log. A sink that takes `classNames` wants the whole story. */
const LEAST_LOGGING_MS = 0.1

const MARKS: Parts['marks'] = {
  Reader: BlurReader,
  annotate(event, call, reader: BlurReader, names, count) {
    const { frame, hasEnded } = call
    const ofResult = event.phase === 'done' && markOfNoResult(call, reader)
    if (reader.blurs.length > 0 || ofResult)
      addMarks(event, reader, names, count, ofResult ? { '/result': ofResult } : {})
    if (!hasEnded && frame?.outer?.ownLines) define(event, 'linesBefore', frame.outer.ownLines)
    if (hasEnded && frame && frame.loggingMs! > (reader.classNames ? 0 : LEAST_LOGGING_MS))
      define(event, 'loggingMs', Math.round(frame.loggingMs! * 1000) / 1000)
  },
}

/** Has events carry `classes`, `argOrder` and `loggingMs`. Each sink that uses them calls this. */
export const linkMarks = (): void => linkPart('marks', MARKS)
