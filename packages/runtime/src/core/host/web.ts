// The host of browsers and edge runtimes. workerd and Jest's jsdom pick these files too, and do meet Node's objects.
import { opaque } from '../values/kinds/views'
import type * as Node from './node'

/** One key of each emitter of Node's that holds headers, or leads to them: a message, a socket, a server and so on. */
const EMITTER_KEYS = 'rawHeaders getHeaders remoteAddress getConnections spawnargs freeSockets goaway'

/** Node's requests, responses and what wraps them show their class alone. So does GraphQL's `info`. */
export const hostView: typeof Node.hostView = (value, shown, _reader, isData) => {
  const isHidden = isData
    ? 'fieldNodes' in value && 'parentType' in value
    : ('_events' in value && EMITTER_KEYS.split(' ').some((key) => key in value)) ||
      // Koa's, Fastify's and Nest's.
      ('req' in value && 'app' in value) ||
      ('raw' in value && 'log' in value) ||
      'switchToHttp' in value
  return isHidden ? opaque(value, shown) : undefined
}

/** Only Node can tell a Proxy. */
export const isProxy: typeof Node.isProxy = () => false

/** So none is left untouched. */
export const proxyRestraints: typeof Node.proxyRestraints = undefined

/** Nor is a receiver. */
export const receiverTest: typeof Node.receiverTest = () => undefined

/** Any list may be one, whose `get` trap must not run. */
export { peek as peekAtItem } from '../values/access'

/** It has no modules of Node's. */
export const modulesWith: typeof Node.modulesWith = () => []

/** Nor can a promise be told without asking the value. */
export const mayBePromise: typeof Node.mayBePromise = () => true

/** A page has no exit code. */
export const onFailedExit: typeof Node.onFailedExit = () => {}
