import { define, type Fields, isObject } from '../core'

const isErrorLike = (value: unknown): value is Fields =>
  typeof (value as Fields | undefined)?.message === 'string'

/** pino's serializer takes `type` from the constructor. Each has its own prototype, which takes long to make. */
const prototypes = new Map<string, object>()

function prototypeFor(type: string): object {
  if (prototypes.size > 999) prototypes.clear()
  if (!prototypes.has(type)) {
    const prototype = Object.create(Error.prototype)
    define(prototype, 'constructor', { [type]() {} }[type])
    define(prototype, 'name', type)
    prototypes.set(type, prototype)
  }
  return prototypes.get(type)!
}

/**
 * pino folds a cause into the text, and rewrites any field that has a message. But it leaves alone one whose message
 * is a String object, which JSON prints as the string.
 */
const shielded = (value: unknown): unknown =>
  isErrorLike(value) ? { ...value, message: Object(value.message) } : value

/** pino writes an array under `errors` a second time, as `aggregateErrors`. So it gets `{ 0: a, 1: b }`, whose JSON is `[a, b]`. */
const asNoArray = (list: unknown[]): object => {
  const record = { ...list }
  define(record, 'toJSON', function (this: object) {
    return Object.values(this)
  })
  return record
}

/**
 * Dresses an event's error so that pino prints it as it is, its `redact` paths reach into it, and a hook or a
 * serializer of the user's can treat it as an error.
 */
export function asErr(error: unknown): unknown {
  if (!isErrorLike(error)) return error
  const err: Fields = { ...error }
  for (const key of Object.keys(err)) if (isObject(err[key])) err[key] = shielded(err[key])
  if (Array.isArray(err.errors)) err.errors = asNoArray(err.errors)
  return Object.setPrototypeOf(err, prototypeFor(String(error.type ?? 'Object')))
}
