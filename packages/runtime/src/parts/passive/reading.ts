// Reads a property without running any of the program's code.
import { type Fields, findProperty, GETTER, isFunction, PROXY, proxyRestraints } from '../../core'
import { isPlatformCode } from './platform'

/** Whether the program, and not the platform, has put a getter or a method under a key. */
export function isProgramCode(object: object, key: PropertyKey): boolean {
  const [descriptor, holder] = findProperty(object, key)
  const code: unknown = descriptor?.get ?? descriptor?.value
  return isFunction(code) && !isPlatformCode(code, holder!)
}

/** A property, or a marker where only the program's code could give it. */
export function readPassively(given: unknown, key: PropertyKey): unknown {
  if (given === undefined || given === null) return undefined
  const object: object = Object(given)
  if (proxyRestraints?.isOffLimits(object)) return PROXY
  // V8 makes an error's stack when it is first looked at, from the name and the message.
  if (
    key === 'stack' &&
    object instanceof Error &&
    ['name', 'message'].some((part) => runsCode(object, part))
  )
    return GETTER
  const [descriptor, holder] = findProperty(object, key)
  return descriptor?.get && !isPlatformCode(descriptor.get, holder!) ? GETTER : (object as Fields)[key]
}

function runsCode(error: object, key: string): boolean {
  const part = readPassively(error, key)
  return part === GETTER || Object(part) === part
}
