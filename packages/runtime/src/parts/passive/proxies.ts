// Leaves a Proxy untouched, on a host that can tell one.
import { type Fields, isProxy, type Rules } from '../../core'

/** Stands for a Proxy that may not be asked. */
export const PROXY = '[Proxy]'

/** Whether a value is a Proxy or inherits from one, so that even `in` and `instanceof` would run a trap. */
export function hasTraps(value: unknown): boolean {
  if (typeof value !== 'object' && typeof value !== 'function') return false
  for (
    ;
    value && value !== Object.prototype && value !== Array.prototype;
    value = Object.getPrototypeOf(value)
  )
    if (isProxy(value)) return true
  return false
}

/** An item is read only from a list that has been looked at. */
const readUnlessProxy = (object: unknown, key: PropertyKey): unknown =>
  typeof key !== 'number' && hasTraps(object) ? PROXY : (object as Fields | undefined)?.[key]

/** Has some rules do so. An injector's container builds a service for each key that is read. */
export function leaveProxiesAlone(rules: Rules): void {
  rules.isOffLimits = hasTraps
  rules.read = readUnlessProxy
}
