// Where requests, and what frameworks know of them, are heard of.
import { builtIn, type Callable, define, type Fields } from '../core'
import type { Exchange, Request, Response } from './exchange'

type Listener = (message: never) => void

interface Channels {
  subscribe(name: string, listener: Listener): void
  unsubscribe(name: string, listener: Listener): void
}

/** What a framework has said of a request. */
export interface Notes {
  error?: unknown
  /** Its own object around the request, which has the parsed body. */
  wrapper?: { body?: unknown }
}

interface FastifyMessage {
  request: { raw: Request; body?: unknown }
  error?: unknown
}

interface Fastify {
  addHook(
    name: 'onError',
    hook: (request: { raw: Request }, reply: unknown, error: unknown, done: () => void) => void,
  ): void
}

/** Those notes, by request. */
export const notes = /* @__PURE__ */ new WeakMap<object, Notes>()

function note(request: object | undefined, added: Notes): void {
  if (request) notes.set(request, { ...notes.get(request), ...added })
}

/** Node 20 has no channel for HTTP/2, so this stands between its servers and their listeners. Gives what undoes that. */
function hookHttp2(serve: (exchange: Exchange, dispatch: () => unknown) => unknown): () => void {
  const { prototype } = builtIn<{ Server: { prototype: Fields } }>('node:net')!.Server
  const before = Object.getOwnPropertyDescriptor(prototype, 'emit')
  let isOn = true
  function emit(this: object, ...args: unknown[]): unknown {
    const inner = (before?.value ?? Object.getPrototypeOf(prototype).emit) as Callable
    const [event, request, response] = args as [string, Request & { httpVersionMajor?: number }, Response]
    const isRequest = (event === 'request' || event === 'checkContinue') && request?.httpVersionMajor === 2
    return isOn && isRequest
      ? serve({ request, response }, () => inner.apply(this, args))
      : inner.apply(this, args)
  }
  define(prototype, 'emit', emit)
  return () => {
    isOn = false
    if (prototype.emit !== emit) return
    if (before) Object.defineProperty(prototype, 'emit', before)
    else delete prototype.emit
  }
}

/**
 * Has `serve` told of each request. For HTTP/2 it also gets what hands the request to the app. Gives what stops it.
 * @throws Where Node is too old.
 */
export function listen(
  serve: (exchange: Exchange, dispatch?: () => unknown) => unknown,
  wantsBody: boolean | undefined,
): () => void {
  const channels = builtIn<Channels>('node:diagnostics_channel')
  if (!channels)
    throw new Error(
      'logweave: logRequests needs Node 20.16, 22.3 or later. A browser or an edge runtime has no server of node:http to listen to.',
    )
  const listeners: Record<string, Listener> = {
    'http.server.request.start': (exchange: Exchange) => serve(exchange),
    'tracing:express.router.request:error': ({ req, error }: { req: Request; error: unknown }) =>
      note(req, { error }),
    // Only this hook hears of what another hook throws, and of `reply.send(error)`.
    'fastify.initialization': ({ fastify }: { fastify: Fastify }) =>
      fastify.addHook('onError', (request, _reply, error, done) => (note(request.raw, { error }), done())),
    'tracing:fastify.request.handler:error': ({ request, error }: FastifyMessage) =>
      note(request?.raw, { error }),
  }
  if (wantsBody)
    listeners['tracing:fastify.request.handler:start'] = ({ request }: FastifyMessage) =>
      note(request?.raw, { wrapper: request })
  for (const [name, listener] of Object.entries(listeners)) channels.subscribe(name, listener)
  const unhook = hookHttp2(serve)
  return () => {
    for (const [name, listener] of Object.entries(listeners)) channels.unsubscribe(name, listener)
    unhook()
  }
}
