// Makes JavaScript's own values of an event's again: NaN, a Date, an Error.
import { define, type Fields, isObject, type LogEvent, put } from '../core'
import {
  droppedKeys,
  type ErrorCopy,
  inCallOrder,
  isErrorCopy,
  keysWith,
  argumentName,
  markedText,
  pointerTo,
} from '../marks'

/** The values of one event. */
export interface Revived {
  args: unknown[]
  /** `''` for an argument that has no name. */
  argNames: string[]
  /** The result, or what was thrown. */
  outcome: unknown
  instance: unknown
}

function leafOf(copy: unknown, mark: string | undefined): unknown {
  const text = markedText(copy, mark)
  if (text === undefined) return copy
  if (mark === 'undefined') return undefined
  if (/^(NaN|-?Infinity|-0)$/.test(mark!)) return Number(mark)
  if (mark!.startsWith('Symbol(')) return Symbol(mark!.slice(7, -1))
  try {
    if (mark === 'BigInt') return BigInt(copy as string)
    if (mark === 'RegExp')
      return RegExp(text.slice(1, text.lastIndexOf('/')), text.slice(text.lastIndexOf('/') + 1))
    if (mark === 'Date')
      return text === copy ? new Date(NaN) : new Date(new Date(copy as string).toISOString())
  } catch {
    // A limit or a secret has changed its text.
  }
  return copy ?? text
}

function errorOf({ type, stack, message, ...fields }: ErrorCopy): Error {
  const prototype = Object.create(Error.prototype)
  define(prototype, 'constructor', { [type]() {} }[type])
  define(prototype, 'name', type)
  const error = new Error(message)
  define(error, 'stack', stack ?? `${type}: ${message}`)
  for (const [key, value] of Object.entries(fields)) define(error, key, value, key !== 'cause')
  return Object.setPrototypeOf(error, prototype)
}

/** Gives copies of an event's values, which are as redacted and bounded as the event. */
export function revive(event: LogEvent): Revived {
  const { classes = {}, args = {} } = event
  const dropped = droppedKeys(classes)
  function valueOf(copy: unknown, pointer: string): unknown {
    if (!isObject(copy)) return leafOf(copy, classes[pointer])
    if (Array.isArray(copy)) return copy.map((item, index) => valueOf(item, pointerTo(pointer, index)))
    const record = {}
    for (const key of keysWith(copy, dropped.get(pointer)))
      put(record, key, valueOf((copy as Fields)[key], pointerTo(pointer, key)))
    return isErrorCopy(record, classes[pointer]) ? errorOf(record) : record
  }
  const keys = inCallOrder(keysWith(args, dropped.get('/args')), event.argOrder)
  return {
    args: keys.map((key) => valueOf(args[key], pointerTo('/args', key))),
    argNames: keys.map(argumentName),
    outcome: event.phase === 'error' ? valueOf(event.error, '/error') : valueOf(event.result, '/result'),
    instance: valueOf(event.instance, '/instance'),
  }
}
