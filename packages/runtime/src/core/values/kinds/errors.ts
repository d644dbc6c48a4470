// Errors, and the exchanges that HTTP clients hang on theirs.
import { isOffLimits, read } from '../access'
import { classNameOf, isPlain, prototypeOf, typeOf } from '../inspect'
import { type Fields, isObject, put } from '../objects'
import type { Reader, Shown } from '../reader'
import { CUT } from '../text'
import { hasToJson, toJsonResult, WITHHELD } from './to-json'

/** The keys that every error is shown with. What they hold is not taken for credentials. */
const USUAL_KEYS = ['code', 'message', 'name', 'stack', 'cause']

/** Whether an error is shaped as those of axios, ky and got are. */
export const isClientError = (error: object): boolean =>
  ('config' in error || 'options' in error) && ('request' in error || 'response' in error)

/** The class of an error, or for one of a nameless class its `name`. */
export function errorType(error: object): string {
  // Node's own errors have a getter for their constructor, which passive reading does not run.
  const type = typeOf(error).replace(/^Object$/, '') || read(error, 'name')
  return (typeof type === 'string' && type) || 'Error'
}

/** A field of a client's error or response. Of the request, only the method and the URL are left. */
function clientField(holder: unknown, key: string): unknown {
  const value = read(holder, key)
  if (!isObject(value) || isOffLimits(value)) return value
  if (/^(config|options|request)$/.test(key))
    return { method: read(value, 'method'), url: read(value, 'url') }
  return key === 'response' && isPlain(value) ? clientResponse(value) : value
}

/** A response of axios, which holds the whole request that it answers. */
export const clientResponse = (response: object): object =>
  Object.fromEntries(Object.keys(response).map((key) => [key, clientField(response, key)]))

/** By the names along its chain, so that a subclass counts, and one of another realm or of a library. */
function isAggregate(error: object): boolean {
  const prototype = prototypeOf(error)
  return !!prototype && (classNameOf(prototype) === 'AggregateError' || isAggregate(prototype))
}

/** An error's usual keys, and then its own fields, unless a line has put its class before it. */
export function errorView(error: object, shown: Shown, reader: Reader): unknown {
  const head = reader.errorHead?.(error)
  const isNested = shown.key !== undefined
  let fields: unknown = (isNested || reader.errorHead) && error
  if (fields && hasToJson(error)) fields = toJsonResult(error, shown.key)
  // Inside JSON, what an error's `toJSON` gives is all that is shown.
  const isReplaced = isNested && !head && fields !== error && fields !== WITHHELD
  if (isReplaced && (!isObject(fields) || Array.isArray(fields))) return fields

  const record: Fields = head ?? {}
  const isClient = isClientError(error)
  const add = (name: string, value: unknown): unknown =>
    (record[name] === undefined || name in Object.prototype) && put(record, name, value)
  if (!isReplaced && !head) for (const key of USUAL_KEYS) add(key, read(error, key))
  // A client's messages quote the URL.
  // Jest's `matcherResult.pass` is no password.
  if (!isClient) shown.exempt = [...Object.keys(record), 'matcherResult']
  reader.isStrict = shown.isDigest = true

  const names = isObject(fields) ? Object.keys(fields) : []
  for (const name of names.slice(0, reader.rules.items))
    add(name, (isClient ? clientField : read)(fields, name))
  if (names.length > reader.rules.items) add(CUT, CUT)
  // These are not enumerable. TypeScript's `using` makes a plain Error where the platform has no SuppressedError.
  if (isAggregate(error)) add('errors', read(error, 'errors'))
  else if ('suppressed' in error && 'error' in error)
    for (const name of ['error', 'suppressed']) add(name, read(error, name))
  return record
}
