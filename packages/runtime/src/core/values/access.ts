// Every way in which a value of the program's is read. The rules under way can restrict each of them.
import { shared } from '../shared'
import { LONGEST_CHAIN } from './limits'
import type { Fields } from './objects'
import { UNREADABLE } from './text'

/** What a part can put in the rules, to keep the program's code from running. */
export interface Restraints {
  /** Whether a value must not be touched at all, not even by `in` or `instanceof`. */
  isOffLimits?(value: unknown): boolean
  /** Whether the getter or method under a key must not run. */
  mayNotRun?(object: object, key: PropertyKey): boolean
  /** Takes the place of a plain read of a property. */
  read?(object: unknown, key: PropertyKey): unknown
}

const restraints = (): Restraints | undefined => shared.writing

/** Whether a value must not be touched at all. That is said only of a Proxy. */
export const isOffLimits = (value: unknown): boolean => !!restraints()?.isOffLimits?.(value)

/** Whether the getter or method under a key must not run. */
export const mayNotRun = (object: object, key: PropertyKey): boolean =>
  !!restraints()?.mayNotRun?.(object, key)

/** Reads a property, with a marker in place of a getter or Proxy trap that throws. */
export function read(object: unknown, key: PropertyKey): unknown {
  try {
    const restrained = restraints()?.read
    return restrained ? restrained(object, key) : (object as Fields | undefined)?.[key]
  } catch {
    return UNREADABLE
  }
}

/** A property as it is defined, and the object along the chain that has it. */
export function findProperty(object: object, key: PropertyKey): [PropertyDescriptor, object] | [] {
  let holder: object | null = object
  for (let steps = 0; holder && steps < LONGEST_CHAIN; steps++) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key)
    if (descriptor) return [descriptor, holder]
    holder = Object.getPrototypeOf(holder)
  }
  return []
}

/** Reads a property that holds its value, and gives `undefined` for a getter. */
export function peek(object: unknown, key: PropertyKey): unknown {
  try {
    return Object(object) !== object || isOffLimits(object)
      ? undefined
      : findProperty(object as object, key)[0]?.value
  } catch {
    return undefined
  }
}
