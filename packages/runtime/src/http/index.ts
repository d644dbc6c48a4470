// Makes each request that node:http serves a root call. It is the one entry that needs Node.
import { __weaveTree, type IClassLoggerConfig } from '..'
import type { Call } from '../call/plan'
import { store } from '../call/store'
import { checkConfig } from '../config/check'
import { builtIn } from '../shared'
import type { Site } from '../site/site'
import { type Callable, define } from '../values/objects'
import { redactText } from '../values/secrets/in-text'
import { NO_SECRETS } from '../values/secrets/names'

interface Emitter {
  emit: Callable
  once(event: string, listener: () => void): unknown
}

/** What Node publishes as a request begins. */
interface Exchange {
  request: Emitter & { method: string; url: string }
  response: Emitter & { statusCode: number; writableEnded: boolean }
}

type Channels = Record<
  'subscribe' | 'unsubscribe',
  (name: string, listener: (exchange: Exchange) => void) => void
>

const CHANNEL = 'http.server.request.start'

/** The listeners that have not been stopped. Only the newest acts, so that no request is logged twice. */
const listeners = ((globalThis as Record<symbol, unknown>)[Symbol.for('logweave.requests')] ??=
  []) as unknown[]

/** Its stack would show only Node's own frames and ours. */
function failure(message: string, status: number | undefined): Error {
  const error = Object.assign(new Error(message), status && { status })
  error.stack = undefined
  return error
}

/** A socket is kept alive across requests, and its events come in the context of whichever made it. */
function keepContext(emitter: Emitter, frame: NonNullable<Call['context']>['frame']): void {
  define(emitter, 'emit', function (this: Emitter, ...args: unknown[]) {
    // Looked up each time, since Express replaces the prototype.
    const { emit } = Object.getPrototypeOf(this) as Emitter
    return store().run(frame, () => emit.apply(this, args))
  })
}

function follow(site: Site, { request, response }: Exchange): void {
  const args = [request, redactText(request.url, NO_SECRETS.strict)]
  const call = site.skips(undefined, true) ? site.idle : site.enter(undefined, args)
  const frame = call.context?.frame
  // Also with none, or the request would inherit the context in which the server was started.
  store().enterWith!(frame)
  for (const emitter of [request, response])
    if (frame && !Object.hasOwn(emitter, 'emit')) keepContext(emitter, frame)

  let isOver = false
  function end(): void {
    if (isOver) return
    isOver = true
    const status = response.statusCode
    if (!response.writableEnded) call.fail(failure('The response was aborted', undefined), undefined, args)
    else if (status >= 500) call.fail(failure(`Responded with status ${status}`, status), undefined, args)
    else call.done({ status })
  }
  // Behind the framework's own listeners, whose calls still belong to the request.
  response.once('finish', () => void Promise.resolve().then(end))
  response.once('close', () => void Promise.resolve().then(end))
}

/**
 * Logs each request that node:http serves as a root call, such as `HTTP.POST`. `config` is a layer, as that of `@Log`
 * is, and a `fields` function in it gets the request. Gives a function that stops it.
 * @throws A TypeError that names a wrong key.
 */
export function logRequests(config: IClassLoggerConfig = {}): () => void {
  const checked = checkConfig(config, (problem) => {
    throw problem
  })
  const channels = builtIn<Channels>('node:diagnostics_channel')
  if (!channels) throw new Error('logweave: logRequests needs Node 20.16, 22.3 or later')

  const layer = {
    ...checked,
    include: { ...checked.include, onlyArgs: checked.include?.onlyArgs?.length === 0 ? [] : ['url'] },
  }
  const owner = __weaveTree('HTTP')
  // Node's parser knows only some thirty methods.
  const sites = new Map<string, Site>()
  function onRequest(exchange: Exchange): void {
    if (listeners[listeners.length - 1] !== onRequest) return
    const { method } = exchange.request
    if (!sites.has(method))
      sites.set(
        method,
        owner.member(method, ['request', 'url'], undefined, { static: true, request: true }).config(layer),
      )
    follow(sites.get(method)!, exchange)
  }

  listeners.push(onRequest)
  channels.subscribe(CHANNEL, onRequest)
  return () => {
    if (listeners.includes(onRequest)) listeners.splice(listeners.indexOf(onRequest), 1)
    channels.unsubscribe(CHANNEL, onRequest)
  }
}
