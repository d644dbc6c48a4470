// Errors, and the exchanges that HTTP clients hang on theirs.
import { isShunned, read } from '../access'
import { classNameOf, isPlain, prototypeOf, typeOf } from '../inspect'
import { isObject, put } from '../objects'
import { harmless } from '../platform'
import { joinHidden } from '../secrets/hidden'
import { redactText } from '../secrets/in-text'
import { NO_SECRETS } from '../secrets/names'
import { hiddenIn } from '../secrets/thrown'
import { Digest, Guarded, Marker } from '../stand-ins'
import { CUT, REDACTED } from '../text'
import type { Walk } from '../walk'
import type { Key, Kind } from './kind'
import { hasOwnForm, ownFormOf } from './own-form'

const EVENT_KEYS = ['message', 'stack', 'code', 'cause']
const LINE_KEYS = ['code', 'message', 'name', 'stack', 'cause']

/** Whether an error is shaped as those of axios, ky and got are. */
const isClientError = (error: object): boolean =>
  ('config' in error || 'options' in error) && ('request' in error || 'response' in error)

/** A field of a client's error or response. Of the request, only the method and the URL are left. */
function clientField(value: unknown, key: string): unknown {
  if (!isObject(value) || isShunned(value)) return value
  if (/^(config|options|request)$/.test(key))
    return { method: read(value, 'method'), url: read(value, 'url') }
  return key === 'response' && isPlain(value) ? readClientResponse(value) : value
}

/** Its body is the program's own data, and the rest may hold credentials. */
function readClientResponse(response: object): object {
  const shown = {}
  for (const key of Object.keys(response)) {
    const value = read(response, key)
    put(shown, key, key === 'data' ? value : new Guarded(clientField(value, key)))
  }
  return shown
}

/** A response of axios, which holds the whole request that it answers. */
export const clientResponse: Kind = {
  name: 'response of axios',
  tags: /^Plain$/,
  test(value) {
    const request = 'statusText' in value && 'config' in value && read(value, 'request')
    return isObject(request) && !isPlain(request)
  },
  view: readClientResponse,
}

/** By the names along its chain, so that a subclass counts, and one of another realm or of a library. */
function isOfClass(error: object, name: string): boolean {
  const prototype = prototypeOf(error)
  return !!prototype && (classNameOf(prototype) === name || isOfClass(prototype, name))
}

/** The class of an error, or for one of a nameless class its `name`. */
function errorType(error: object): string {
  const type = typeOf(error) || read(error, 'name')
  return (typeof type === 'string' && type) || 'Error'
}

/** The keys that every error is shown with. */
function addUsualFields(shown: Digest, error: object, isEvent: boolean): void {
  if (isEvent) {
    const name = read(error, 'name')
    shown.type = errorType(error)
    if (name !== shown.type && typeof name === 'string' && name) shown.name = name
  }
  for (const key of isEvent ? EVENT_KEYS : LINE_KEYS) shown[key] = read(error, key)
}

/** The fields that an error's class keeps where they are not enumerable. */
function unlistedKeys(error: object): string[] {
  if (isOfClass(error, 'AggregateError')) return ['errors']
  // TypeScript's `using` makes a plain Error of that name where the platform has no such class.
  return 'suppressed' in error && 'error' in error ? ['error', 'suppressed'] : []
}

/** An error's keys for this purpose, then its own fields. With no `key`, a line has put its class before it. */
function readError(error: object, walk: Walk, _tag: string, key: Key): unknown {
  const { purpose, rules, secrets } = walk
  const isClient = isClientError(error)
  // Their messages quote the URL.
  if (isClient) walk.secrets = secrets.strict
  walk.hidden = joinHidden(walk.hidden, hiddenIn(error))

  const isInLine = purpose !== 'event' && key !== undefined
  let fields: unknown = purpose === 'line' && !isInLine ? undefined : error
  let isReplaced = false
  if (fields && hasOwnForm(error)) {
    const form = ownFormOf(error, key)
    fields = form instanceof Marker ? undefined : form
    isReplaced = isInLine && form !== error && !(form instanceof Marker)
  }
  if (isReplaced && (!isObject(fields) || Array.isArray(fields))) return fields

  const shown = new Digest()
  if (!isReplaced) addUsualFields(shown, error, purpose === 'event')
  const add = (name: string, value: unknown): void => {
    if (shown[name] !== undefined && !(name in Object.prototype)) return
    const { isSecret, onlyIf } = secrets.strict
    put(shown, name, isSecret!(name) && (onlyIf?.(name)?.(value) ?? true) ? REDACTED : new Guarded(value))
  }
  const names = isObject(fields) ? Object.keys(fields) : []
  for (const name of names.slice(0, rules.items))
    add(name, isClient ? clientField(read(fields, name), name) : read(fields, name))
  if (names.length > rules.items) add(CUT, CUT)
  if (isClient && purpose === 'event') {
    const response = read(error, 'response')
    add('status', read(error, 'status') ?? read(response, 'status') ?? read(response, 'statusCode'))
  }
  for (const name of unlistedKeys(error)) add(name, read(error, name))
  return shown
}

/** An error, of any realm. */
export const error: Kind = { name: 'error', tags: /^Error$/, view: readError }

/** What stands for an error that has been printed in full already. */
export function repeatedError(source: object): object {
  function message(): unknown {
    const text = read(source, 'message')
    return typeof text === 'string' && !isShunned(source) && isClientError(source)
      ? redactText(text, NO_SECRETS.strict)
      : text
  }
  const summary = { type: errorType(source), message: undefined, repeated: true }
  // A getter, so that the message is read only where it is shown.
  return Object.defineProperty(summary, 'message', { get: harmless(message) })
}
