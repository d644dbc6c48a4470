// The objects that only a server meets. They are known by their shape, so nothing of Node's is imported.
import { shared } from '../../shared'
import { isShunned, methodOf, peek, read } from '../access'
import { isPlain, prototypeOf } from '../inspect'
import { isObject } from '../objects'
import { Marker } from '../stand-ins'
import { INSTANCES, type Kind, summarised } from './kind'

const isEmitter = (value: unknown): value is object =>
  isObject(value) && !isShunned(value) && '_events' in value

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
    headers: isIncoming ? read(message, 'headers') : methodOf(message, 'getHeaders')?.call(message),
  }
}

function streamSummary(stream: object): object {
  if ('remoteAddress' in stream)
    return { remoteAddress: read(stream, 'remoteAddress'), remotePort: read(stream, 'remotePort') }
  if (!shared.classes.has(prototypeOf(stream)!))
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

function emitterSummary(value: object): object {
  if (isMessage(value)) return messageSummary(value)
  if (isStream(value)) return streamSummary(value)
  if (isServer(value)) return { address: methodOf(value, 'address')?.call(value) ?? undefined }
  return 'spawnargs' in value ? { pid: read(value, 'pid') } : {}
}

const isNodeEmitter = (value: object): boolean =>
  isMessage(value) ||
  isStream(value) ||
  isServer(value) ||
  // A child process, an HTTP agent, a UDP socket, an HTTP/2 session.
  ['spawnargs', 'freeSockets', 'addMembership', 'goaway'].some((key) => key in value)

/** Reading the global `process` runs a getter, and a test runner may replace its `env`. */
let host: typeof process

/** Whether a value is `process.env`. */
export const isEnvironment = (value: object): boolean => value === (host ??= globalThis.process)?.env

/** The whole environment. */
export const environment: Kind = {
  name: 'process.env',
  tags: /^(Plain|Object)$/,
  test: isEnvironment,
  view: () => new Marker('[process.env]'),
}

/** Koa's `ctx`, `ctx.request` and `ctx.response`. Their `toJSON` gives every header. */
export const koaContext: Kind = {
  name: "Koa's context",
  tags: /^(Plain|Object)$/,
  test: (value) =>
    'req' in value && 'app' in value && !isEmitter(value) && isMessage(peek(value, 'req')) && !isPlain(value),
  view: /* @__PURE__ */ summarised((value) => {
    const url = peek(value, 'originalUrl')
    return url === undefined
      ? messageSummary(peek(value, 'res') as object)
      : { ...messageSummary(peek(value, 'req') as object), url }
  }),
}

/** A message of node:http or Express, a stream, a socket, a server or a child process. */
export const nodeEmitter: Kind = {
  name: 'emitter of Node',
  tags: INSTANCES,
  test: (value) => '_events' in value && isNodeEmitter(value) && !isPlain(value),
  view: /* @__PURE__ */ summarised(emitterSummary),
}

/** Fastify's request and reply, which wrap Node's behind getters. */
export const fastifyMessage: Kind = {
  name: "Fastify's request or reply",
  tags: /^Object$/,
  test: (value) => 'raw' in value && 'log' in value && isMessage(peek(value, 'raw')) && !isPlain(value),
  view(value, walk, tag, key) {
    const raw = peek(value, 'raw') as object
    return summarised(() => messageSummary(walk.rules.passive ? raw : value, raw))(value, walk, tag, key)
  },
}

/** What Nest gives a guard, an interceptor or a filter. It holds the request, the response and the handler. */
export const nestContext: Kind = {
  name: "Nest's ExecutionContext",
  tags: /^Object$/,
  test: (value) => 'switchToHttp' in value && 'contextType' in value,
  view: /* @__PURE__ */ summarised((value) => ({
    class: read(peek(value, 'constructorRef'), 'name'),
    handler: read(peek(value, 'handler'), 'name'),
  })),
}

/** The keys that lead to a field, from the root. GraphQL links them from the leaf. */
function pathOf(leaf: unknown): unknown[] {
  const keys: unknown[] = []
  for (let step = leaf; isObject(step) && keys.length < 100; step = peek(step, 'prev'))
    keys.unshift(peek(step, 'key'))
  return keys
}

/** The last argument of a resolver. Its syntax tree repeats the arguments. */
export const graphqlInfo: Kind = {
  name: "GraphQL's info",
  tags: /^(Plain|Object)$/,
  test: (value) => 'fieldNodes' in value && 'parentType' in value,
  view: (value) => ({
    parentType: read(read(value, 'parentType'), 'name'),
    fieldName: read(value, 'fieldName'),
    path: pathOf(read(value, 'path')),
  }),
}
