// Tells a Proxy without running any of its traps. Only Node can.
import { builtIn } from '../core'

type Test = (value: unknown) => boolean

let nodeTypes: { isProxy: Test; isPromise?: Test } | undefined

/** Node's tests of what a value is, or where there are none, one that finds no Proxy. */
export const typeTests = (): NonNullable<typeof nodeTypes> =>
  (nodeTypes ??= builtIn<{ types: typeof nodeTypes }>('node:util')?.types ?? { isProxy: () => false })

/** Whether a value is a Proxy. */
export const isProxy: Test = (value) => ON_SERVER && typeTests().isProxy(value)

/** Whether a value is a Proxy or inherits from one, so that even `in` and `instanceof` would run a trap. */
export function hasTraps(value: unknown): boolean {
  if (!ON_SERVER || (typeof value !== 'object' && typeof value !== 'function')) return false
  for (
    ;
    value && value !== Object.prototype && value !== Array.prototype;
    value = Object.getPrototypeOf(value)
  )
    if (isProxy(value)) return true
  return false
}
