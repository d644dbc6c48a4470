// Every way in which a value of the program's is read. Under `passive`, none of them runs the program's code.
import { shared } from '../shared'
import { type Callable, type Fields, isFunction } from './objects'
import { isPlatformCode, isProxy } from './platform'
import { GETTER, PROXY, UNREADABLE } from './text'

/** Whether what is being written is under `passive`. */
export const isPassive = (): boolean => shared.writing?.passive === true

/** A Proxy can make a chain of prototypes that never ends. */
const LONGEST_CHAIN = 100

/** Whether a value is a Proxy or inherits from one, so that even `in` and `instanceof` would run a trap. */
export function hasTraps(value: unknown): boolean {
  for (; Object(value) === value; value = Object.getPrototypeOf(value)) if (isProxy(value)) return true
  return false
}

/** Whether a value must not be touched at all. */
export const isShunned = (value: unknown): boolean => ON_SERVER && isPassive() && hasTraps(value)

/** A property as it is defined, and the object along the chain that has it. */
function find(object: object, key: PropertyKey): [PropertyDescriptor, object] | [] {
  let holder: object | null = object
  for (let steps = 0; holder && steps < LONGEST_CHAIN; steps++) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key)
    if (descriptor) return [descriptor, holder]
    holder = Object.getPrototypeOf(holder)
  }
  return []
}

/** Whether the program, and not the platform, has put a getter or a method under a key. */
export function isProgramCode(object: object, key: PropertyKey): boolean {
  const [descriptor, holder] = find(object, key)
  const code: unknown = descriptor?.get ?? descriptor?.value
  return isFunction(code) && !isPlatformCode(code, holder!)
}

function readPassively(object: object, key: PropertyKey): unknown {
  if (hasTraps(object)) return PROXY
  // V8 makes an error's stack when it is first looked at, from the name and the message.
  if (
    key === 'stack' &&
    object instanceof Error &&
    ['name', 'message'].some((part) => runsCode(object, part))
  )
    return GETTER
  const [descriptor, holder] = find(object, key)
  return descriptor?.get && !isPlatformCode(descriptor.get, holder!) ? GETTER : (object as Fields)[key]
}

function runsCode(error: object, key: string): boolean {
  const part = readPassively(error, key)
  return part === GETTER || Object(part) === part
}

/** Reads a property, with a marker in place of a getter or Proxy trap that throws. */
export function read(object: unknown, key: PropertyKey): unknown {
  try {
    return isPassive() && object ? readPassively(Object(object), key) : (object as Fields | undefined)?.[key]
  } catch {
    return UNREADABLE
  }
}

/** Reads a property that holds its value, and gives `undefined` for a getter. */
export function peek(object: unknown, key: PropertyKey): unknown {
  try {
    return Object(object) !== object || isShunned(object) ? undefined : find(object as object, key)[0]?.value
  } catch {
    return undefined
  }
}

/** A method that an object really has. One that a Proxy's `get` makes up may be a remote call. */
export function methodOf(object: object, key: string): Callable | undefined {
  if (isPassive() && (hasTraps(object) || isProgramCode(object, key))) return undefined
  const method = (object as Fields)[key]
  return isFunction(method) && find(object, key)[0] ? method : undefined
}
