// What Node, Bun and Deno have, and a browser has not. `web.ts` has the same exports.
import { isPromiseReplaced } from '../call/promises'
import { builtIn } from '../shared'

export { hostView } from './node-objects'

type Test = (value: unknown) => boolean

let types: { isProxy: Test; isPromise: Test } | undefined

/** Node 18 gives out no built-in modules. */
const typeTests = (): NonNullable<typeof types> =>
  (types ??= builtIn<{ types: typeof types }>('node:util')?.types ?? {
    isProxy: () => false,
    isPromise: () => true,
  })

/** Whether a value is a Proxy. It runs none of the traps. */
export const isProxy: Test = (value) => typeTests().isProxy(value)

/** Whether a value may be a promise. It runs no trap either. Node does not know a class that has replaced its own. */
export const mayBePromise: Test = (value) => isPromiseReplaced() || typeTests().isPromise(value)

/** Has a listener told as the process fails. Node tells those of `exit` of an uncaught error too. */
export function onFailedExit(listener: () => void): void {
  globalThis.process?.on?.('exit', (code) => code && listener())
}
