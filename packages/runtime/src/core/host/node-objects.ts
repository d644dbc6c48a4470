// Node's objects, and what frameworks put around them. They are known by their shape, so nothing of Node's is imported.
import { shared } from '../shared'
import { isOffLimits, mayNotRun, peek, read } from '../values/access'
import { prototypeOf } from '../values/inspect'
import { hasToJson } from '../values/kinds/to-json'
import { summary } from '../values/kinds/views'
import { type Fields, isFunction, isObject } from '../values/objects'
import type { Reader, Shown } from '../values/reader'

/** What a method gives, where the object has it and it may run. */
function ask(object: object, key: string): unknown {
  const method = !mayNotRun(object, key) && (object as Fields)[key]
  return isFunction(method) ? method.call(object) : undefined
}

const isEmitter = (value: unknown): value is object =>
  isObject(value) && !isOffLimits(value) && '_events' in value

const isMessage = (value: unknown): value is object =>
  isEmitter(value) && ('rawHeaders' in value || ('getHeaders' in value && 'headersSent' in value))

/** A request or response of node:http, or what a framework has put around that `raw` one. */
function messageSummary(message: object, raw = message): object {
  const isIncoming = 'rawHeaders' in raw
  return {
    method: read(message, 'method') ?? undefined,
    // Express's routers cut `url` short.
    url:
      (isIncoming ? (read(message, 'originalUrl') ?? read(message, 'url')) : read(message, 'path')) ||
      undefined,
    status: read(message, 'statusCode') ?? undefined,
    headers: isIncoming ? read(message, 'headers') : ask(message, 'getHeaders'),
  }
}

function streamSummary(stream: object): object {
  if ('remoteAddress' in stream)
    return { remoteAddress: read(stream, 'remoteAddress'), remotePort: read(stream, 'remotePort') }
  if (!shared.classes.get(prototypeOf(stream)!))
    return { path: read(stream, 'path'), fd: read(stream, 'fd') ?? undefined }
  // A logged class is the program's own, and so are its fields.
  const names = Object.keys(stream).filter((name) => name[0] !== '_' && name !== 'allowHalfOpen')
  return Object.fromEntries(names.map((name) => [name, read(stream, name)]))
}

const isStream = (value: object): boolean =>
  'pipe' in value &&
  'on' in value &&
  ('_readableState' in value || 'writable' in value || '_writableState' in value)

const isServer = (value: object): boolean => 'listening' in value && 'getConnections' in value

/** Of a message of node:http or Express, a stream, a socket, a server or a child process. */
function emitterSummary(value: object): object | undefined {
  if (isMessage(value)) return messageSummary(value)
  if (isStream(value)) return streamSummary(value)
  if (isServer(value)) return { address: ask(value, 'address') ?? undefined }
  if ('spawnargs' in value) return { pid: read(value, 'pid') }
  // An HTTP agent, a UDP socket, an HTTP/2 session.
  return ['freeSockets', 'addMembership', 'goaway'].some((key) => key in value) ? {} : undefined
}

/** The fields that identify an instance, if it is one of Node's, Fastify's or Nest's. */
function serverSummary(value: object): object | undefined {
  const ofEmitter = '_events' in value && emitterSummary(value)
  if (ofEmitter) return ofEmitter
  // Fastify's request and reply wrap Node's behind getters.
  const raw = 'raw' in value && 'log' in value && peek(value, 'raw')
  if (isMessage(raw))
    return messageSummary(mayNotRun(value, 'headers') || mayNotRun(value, 'statusCode') ? raw : value, raw)
  // What Nest gives a guard, an interceptor or a filter holds the request, the response and the handler.
  if ('switchToHttp' in value && 'contextType' in value)
    return {
      class: read(peek(value, 'constructorRef'), 'name'),
      handler: read(peek(value, 'handler'), 'name'),
    }
}

/** The keys that lead to a field, from the root. GraphQL links them from the leaf. */
function pathOf(leaf: unknown): unknown[] {
  const keys: unknown[] = []
  for (let step = leaf; isObject(step) && keys.length < 100; step = peek(step, 'prev'))
    keys.unshift(peek(step, 'key'))
  return keys
}

/** Koa's `ctx`, and its request and response. Their `toJSON` gives every header. */
function koaSummary(value: object): object | undefined {
  if (!('req' in value && 'app' in value) || isEmitter(value) || !isMessage(peek(value, 'req')))
    return undefined
  const url = peek(value, 'originalUrl')
  const message = messageSummary(peek(value, url === undefined ? 'res' : 'req') as object)
  return url === undefined ? message : { ...message, url }
}

/** The view of one of those objects, or of GraphQL's `info`, which repeats the arguments. */
export function hostView(
  value: object,
  shown: Shown,
  reader: Reader,
  isData: boolean,
  isFinal?: boolean,
): unknown {
  if ('fieldNodes' in value && 'parentType' in value)
    return {
      parentType: read(read(value, 'parentType'), 'name'),
      fieldName: read(value, 'fieldName'),
      path: pathOf(read(value, 'path')),
    }
  if (isData) return undefined
  const mayBeNodes = '_events' in value || 'raw' in value || 'switchToHttp' in value
  const fields = koaSummary(value) ?? (mayBeNodes && (isFinal || !hasToJson(value)) && serverSummary(value))
  return fields ? summary(value, shown, reader, fields) : undefined
}
