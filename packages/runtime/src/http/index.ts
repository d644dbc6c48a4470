// Makes each request that Node serves a root call. It is the one entry that needs Node.
import { __weaveTree } from '..'
import {
  define,
  guard,
  type IClassLoggerConfig,
  isAlwaysSecret,
  isFunction,
  isObject,
  type LoggedCall,
  peek,
  shared,
  type SharedFrame,
  type Site,
} from '../core'
import { checked } from '../parts/checks'
import { withoutCredentials } from '../parts/secrets'
import { mutedFrame, store } from '../parts/trees'
import { checkOptions, FLAG, type OptionRule } from '../sinks/options'
import { type Emitter, type Exchange, isDelivered, isEventStream, type Request } from './exchange'
import { listen, notes } from './sources'

/** A whole path, a RegExp that is tried on the path, or a function of the request. */
// oxlint-disable-next-line no-explicit-any -- so that the function can name the type of its own server's requests
export type Ignored = string | RegExp | ((request: any) => unknown)

/** The config of `logRequests`: that of `@Log`, and two keys more. */
export interface RequestConfig extends IClassLoggerConfig {
  /** These requests log nothing, and nor do the calls under them. */
  ignore?: Ignored | readonly Ignored[] | undefined
  /** Adds the body that the app has parsed to the arguments at the end. Default: `false`. */
  body?: boolean | undefined
}

const IGNORE: OptionRule = [
  'a path, a RegExp, a function, or an array of those',
  (value) =>
    [value]
      .flat()
      .every((each) => typeof each === 'string' || isFunction(each) || isFunction((each as RegExp)?.test)),
]

/** The listeners that have not been stopped. Only the newest acts, so that no request is logged twice. */
const listeners = ((globalThis as Record<symbol, unknown>)[Symbol.for('logweave.requests')] ??=
  []) as unknown[]

/** Its stack would show only Node's own frames and ours. */
function failure(message: string, status: number | undefined, cause: unknown): Error {
  const error = Object.assign(new Error(message), status && { status })
  error.stack = undefined
  if (cause !== undefined) define(error, 'cause', cause)
  return error
}

/** A socket is kept alive across requests, and its events come in the context of whichever made it. */
function keepContext(emitter: Emitter, frame: SharedFrame): void {
  if (Object.hasOwn(emitter, 'emit')) return
  define(emitter, 'emit', function (this: Emitter, ...args: unknown[]) {
    // Looked up each time, since Express replaces the prototype.
    const { emit } = Object.getPrototypeOf(this) as Emitter
    return store().run(frame, () => emit.apply(this, args))
  })
}

/** Calls `end` once, behind the framework's own listeners, whose calls still belong to the request. */
function onEnd(exchange: Exchange, end: (isWhole: boolean) => void): void {
  let isOver = false
  for (const event of ['finish', 'close']) {
    exchange.response.once(event, () => {
      if (isOver) return
      isOver = true
      const isWhole = isDelivered(exchange, event === 'finish')
      void Promise.resolve().then(() => end(isWhole))
    })
  }
}

/** Begins the call of a request, and gives its frame. */
function follow(site: Site, exchange: Exchange, wantsBody: boolean | undefined): SharedFrame | undefined {
  const { request, response } = exchange
  const args: unknown[] = [request, withoutCredentials(request.url, isAlwaysSecret)]
  const call = site.skips(undefined, true) ? site.idle : site.enter(undefined, args)
  onEnd(exchange, (isWhole) => {
    const { error = peek(response, 'err'), wrapper = request } = notes.get(request) ?? {}
    const body = wantsBody ? peek(wrapper, 'body') : undefined
    if (body !== undefined) args.push(body)
    const status = response.statusCode
    if (!isWhole && !isEventStream(response))
      call.fail(failure('The response was aborted', undefined, error), undefined, args)
    else if (status >= 500)
      call.fail(failure(`Responded with status ${status}`, status, error), undefined, args)
    else call.done({ status })
  })
  return (call as LoggedCall).context?.frame
}

function isIgnored(request: Request, ignored: Ignored[], config: IClassLoggerConfig): boolean {
  const [path] = request.url.split('?')
  const matches = (each: Ignored): unknown =>
    typeof each === 'string'
      ? each === path
      : isFunction(each)
        ? each(request)
        : path.search(each as RegExp) >= 0
  return ignored.length > 0 && !!guard({ ...shared.config, ...config }, () => ignored.some(matches))
}

function mute(exchange: Exchange): SharedFrame {
  const frame = mutedFrame()
  onEnd(exchange, () => frame.end())
  return frame
}

/**
 * Logs each request that node:http or node:http2 serves as a root call, such as `HTTP.POST`. `config` is a layer, as
 * that of `@Log` is, and a `fields` function in it gets the request. Gives a function that stops it.
 * @throws A TypeError that names a wrong key.
 */
export function logRequests(config: RequestConfig = {}): () => void {
  const { ignore = [], body, ...rest } = isObject(config) ? config : (checked(config) as RequestConfig)
  checkOptions('logRequests', { ignore, body }, { ignore: IGNORE, body: FLAG })
  const given = checked(rest)
  const onlyArgs = given.include?.onlyArgs?.length === 0 ? [] : ['url', 'body']
  // Nobody has looked at what clients send.
  const layer = {
    ...(body && { redactCredentials: true }),
    ...given,
    include: { ...given.include, onlyArgs },
  }
  const ignored = [ignore].flat()
  const owner = __weaveTree('HTTP')
  // Node's parser knows only some thirty methods. Over HTTP/2 a client can make them up.
  const sites = new Map<string, Site>()
  function siteFor(method: string): Site {
    const site =
      sites.get(method) ??
      owner
        .member(method, ['request', 'url', 'body'], undefined, { static: true, kind: 'request' })
        .config(layer)
    if (sites.size < 100) sites.set(method, site)
    return site
  }

  function serve(exchange: Exchange, dispatch?: () => unknown): unknown {
    const { request, response } = exchange
    if (listeners[listeners.length - 1] !== serve) return dispatch?.()
    const frame = isIgnored(request, ignored, given)
      ? mute(exchange)
      : follow(siteFor(request.method), exchange, body)
    if (frame) for (const emitter of [request, response]) keepContext(emitter, frame)
    // Also with no frame, or the request would inherit the context in which the server was started.
    return dispatch ? store().run(frame, dispatch) : store().enterWith(frame)
  }

  const stop = listen(serve, body)
  listeners.push(serve)
  return () => {
    if (listeners.includes(serve)) listeners.splice(listeners.indexOf(serve), 1)
    stop()
  }
}
