// What is shown of errors, and of the exchanges that HTTP clients hang on theirs.
import { classNameOf, isFunction, isObject, isPlain, prototypeOf, put, read } from './kind'
import { NO_SECRETS } from './secrets'
import { redactText } from './secrets-in-text'
import { Digest, Guarded } from './stand-ins'
import { CUT, REDACTED } from './text'
import type { Walk } from './walk'

const EVENT_KEYS = ['message', 'stack', 'code', 'cause']
const LINE_KEYS = ['code', 'message', 'name', 'stack', 'cause']

/** Whether an error is shaped as those of axios, ky and got are. */
const isClientError = (error: object): boolean =>
  ('config' in error || 'options' in error) && ('request' in error || 'response' in error)

/** Whether a plain object is a response of axios, which holds the whole request that it answers. */
export const isClientResponse = (value: any): boolean =>
  'statusText' in value && 'config' in value && isObject(value.request) && !isPlain(value.request)

/** A field of a client's error or response. Of the request, only the method and the URL are left. */
function clientField(value: any, key: string): unknown {
  if (!isObject(value)) return value
  if (/^(config|options|request)$/.test(key))
    return { method: read(value, 'method'), url: read(value, 'url') }
  return key === 'response' && isPlain(value) ? readClientResponse(value) : value
}

/** A client's response. Its body is the program's own data, and the rest may hold credentials. */
export function readClientResponse(response: any): object {
  const shown = {}
  for (const key of Object.keys(response))
    put(shown, key, key === 'data' ? response.data : new Guarded(clientField(response[key], key)))
  return shown
}

/** An error's keys for this purpose, then its own fields. With no `key`, a line has put its class before it. */
export function readError(walk: Walk, error: any, key: unknown): unknown {
  const { purpose, rules, secrets } = walk
  const isClient = isClientError(error)
  // Their messages quote the URL.
  if (isClient) walk.secrets = secrets.strict

  const isInLine = purpose !== 'event' && key !== undefined
  let fields = purpose === 'line' && !isInLine ? {} : error
  if (isFunction(fields.toJSON)) fields = error.toJSON(`${key ?? ''}`)
  const hasOwnForm = isInLine && fields !== error
  if (hasOwnForm && (!isObject(fields) || Array.isArray(fields))) return fields

  const shown = new Digest()
  if (purpose === 'event') shown.type = classNameOf(prototypeOf(error))
  if (!hasOwnForm)
    for (const name of purpose === 'event' ? EVENT_KEYS : LINE_KEYS) shown[name] = read(error, name)

  const add = (name: string, value: unknown): void => {
    if (shown[name] === undefined || name in Object.prototype)
      put(shown, name, secrets.strict.isSecret!(name) ? REDACTED : new Guarded(value))
  }
  const names = isObject(fields) ? Object.keys(fields) : []
  for (const name of names.slice(0, rules.items))
    add(name, isClient ? clientField(read(fields, name), name) : read(fields, name))
  if (names.length > rules.items) add(CUT, CUT)
  if (isClient && purpose === 'event') {
    const response = read(error, 'response')
    add('status', read(error, 'status') ?? read(response, 'status') ?? read(response, 'statusCode'))
  }
  if (isAggregate(error)) add('errors', read(error, 'errors'))
  return shown
}

/** By the names along its chain, so that a subclass counts, and one of another realm or of a library. */
function isAggregate(error: object): boolean {
  const prototype = prototypeOf(error)
  return !!prototype && (classNameOf(prototype) === 'AggregateError' || isAggregate(prototype))
}

/** What stands for an error that has been printed in full already. */
export const repeatedError = (error: object): object => ({
  type: classNameOf(prototypeOf(error)),
  // A getter, so that the message is read only where it is shown.
  get message(): unknown {
    const message = read(error, 'message')
    return typeof message === 'string' && isClientError(error)
      ? redactText(message, NO_SECRETS.strict.isSecret!)
      : message
  },
  repeated: true,
})
