// The objects that only a server meets. They are known by their shape, so nothing of Node's is imported, and `in`
// runs none of the program's getters.
import { shared } from '../shared'
import { isFunction, isObject, prototypeOf } from './kind'

const isEmitter = (value: unknown): value is object => isObject(value) && '_events' in value

function httpSummary(message: any, raw: object): object | undefined {
  const isIncoming = 'rawHeaders' in raw
  if (!isIncoming && !('getHeaders' in raw && 'headersSent' in raw)) return undefined
  return {
    method: message.method ?? undefined,
    // Express's routers cut `url` short.
    url: (isIncoming ? (message.originalUrl ?? message.url) : message.path) || undefined,
    status: message.statusCode ?? undefined,
    headers: isIncoming ? message.headers : message.getHeaders(),
  }
}

function streamSummary(stream: any): object {
  if ('remoteAddress' in stream) return { remoteAddress: stream.remoteAddress, remotePort: stream.remotePort }
  if (!shared.classes.has(prototypeOf(stream))) return { path: stream.path, fd: stream.fd ?? undefined }
  // A logged class is the program's own, and so are its fields.
  const names = Object.keys(stream).filter((name) => name[0] !== '_' && name !== 'allowHalfOpen')
  return Object.fromEntries(names.map((name) => [name, stream[name]]))
}

/** The fields that identify a message of node:http, Express or Fastify, a stream, a socket or a server. */
export function serverSummary(value: any): object | undefined {
  // Fastify's request and reply wrap Node's.
  if (!isEmitter(value))
    return 'raw' in value && 'log' in value && isEmitter(value.raw)
      ? httpSummary(value, value.raw)
      : undefined
  const emitter: any = value
  const http = httpSummary(emitter, emitter)
  if (http) return http
  if (
    'pipe' in emitter &&
    'on' in emitter &&
    ('_readableState' in emitter || 'writable' in emitter || '_writableState' in emitter)
  )
    return streamSummary(emitter)
  if ('listening' in emitter && 'getConnections' in emitter && isFunction(emitter.address))
    return { address: emitter.address() ?? undefined }
  if ('spawnargs' in emitter) return { pid: emitter.pid }
  // An HTTP agent, a UDP socket, an HTTP/2 session.
  return 'freeSockets' in emitter || 'addMembership' in emitter || 'goaway' in emitter ? {} : undefined
}
