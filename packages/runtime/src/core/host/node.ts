// What Node, Bun and Deno have, and a browser has not. `web.ts` has the same exports.
import { isNativePrototype } from '../call/promises'
import type { IClassLoggerConfig } from '../config/types'
import { builtIn } from '../shared'
import type { Origin } from '../site/origin'
import { peek, type Restraints } from '../values/access'
import type { Callable, Fields } from '../values/objects'
import { PROXY } from '../values/text'

export { hostView } from './node-objects'

type Test = (value: unknown) => boolean

const NativePromise = /* @__PURE__ */ (() => isNativePrototype(Promise.prototype) && Promise)()

let types: { isProxy: Test; isPromise: Test } | undefined

/** Node 18 gives out no built-in modules. */
const typeTests = (): NonNullable<typeof types> =>
  (types ??= builtIn<{ types: typeof types }>('node:util')?.types ?? {
    isProxy: () => false,
    isPromise: () => true,
  })

/** Whether a value is a Proxy. It runs none of the traps. */
export const isProxy: Test = (value) => typeTests().isProxy(value)

/** Whether a value is a Proxy or inherits from one, so that even `in` and `instanceof` would run a trap. */
function hasTraps(value: unknown): boolean {
  if (typeof value !== 'object' && typeof value !== 'function') return false
  for (
    ;
    value && value !== Object.prototype && value !== Array.prototype;
    value = Object.getPrototypeOf(value)
  )
    if (isProxy(value)) return true
  return false
}

/** What leaves a Proxy untouched. An item is read only from a list that has been looked at. */
export const proxyRestraints: Required<Omit<Restraints, 'mayNotRun'>> | undefined = {
  isOffLimits: hasTraps,
  read: (object, key) =>
    typeof key !== 'number' && hasTraps(object) ? PROXY : (object as Fields | undefined)?.[key],
}

/** For a config that forbids asking a Proxy for its prototype: the test for one. */
export const receiverTest = ({ layer, owner }: Origin, globalConfig: IClassLoggerConfig): Test | undefined =>
  (layer?.read().passive ?? owner.layer?.read().passive ?? globalConfig.passive) ? hasTraps : undefined

/** `peek`, for an item of a list. Where that is known to be no Proxy, it takes a third of the time. */
export const peekAtItem: typeof peek = (list, index) => {
  if (isProxy(list)) return peek(list, index)
  const { __lookupGetter__: getterOf } = Object.prototype as Record<string, Callable>
  return getterOf.call(list, index) ? undefined : (list as Fields)[index]
}

/** The modules that may hold one of Node's own classes, by its name. jsdom puts the DOM's into the global. */
export const modulesWith = (name: string): unknown[] =>
  /^(Node|Element|File)$/.test(name) && 'document' in globalThis
    ? [globalThis]
    : /(Message|Socket|Server|Stream|Request|Response)$/.test(name)
      ? ['http', 'net', 'fs', 'http2'].map(builtIn)
      : []

/** Whether a value may be a promise. It runs no trap either. Node does not know a class that has replaced its own. */
export const mayBePromise: Test = (value) => Promise !== NativePromise || typeTests().isPromise(value)

/** Has a listener told as the process fails. Node tells those of `exit` of an uncaught error too. */
export function onFailedExit(listener: () => void): void {
  // Ahead of the loggers' own, which flush and close their destinations.
  globalThis.process?.prependListener?.('exit', (code) => code && listener())
}
