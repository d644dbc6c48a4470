// A request and its response, of node:http or of node:http2's compatibility server.
import type { Callable } from '../core'

/** As much of an emitter as is used. */
export interface Emitter {
  emit: Callable
  once(event: string, listener: () => void): unknown
}

/** As much of a request. */
export interface Request extends Emitter {
  method: string
  url: string
  body?: unknown
}

/** As much of a response. */
export interface Response extends Emitter {
  statusCode: number
  writableEnded: boolean
  getHeader(name: string): unknown
  /** Where a framework, or a line of middleware, has left the error that it was handed. */
  err?: unknown
  /** Of HTTP/1: the head as it was sent. Headers that were given to `writeHead` are nowhere else. */
  _header?: string
  /** Of HTTP/2. */
  stream?: { aborted: boolean; rstCode?: number }
}

/** What Node publishes as a request begins. */
export interface Exchange {
  request: Request
  response: Response
  socket?: { destroyed: boolean; errored?: unknown }
}

/** Whether the client has had the whole body, as far as the server can tell. */
export const isDelivered = ({ response, socket }: Exchange, hasFinished: boolean): boolean =>
  response.stream
    ? !response.stream.aborted && !response.stream.rstCode
    : response.writableEnded && hasFinished && !socket?.errored

/** Closing is how a client ends a stream of events. */
export const isEventStream = (response: Response): boolean =>
  /^text\/event-stream/i.test(`${response.getHeader('content-type')}`) ||
  /\ncontent-type: text\/event-stream/i.test(response._header ?? '')
