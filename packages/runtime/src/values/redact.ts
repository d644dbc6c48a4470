import { allErrorKeys } from './errors'
import { jsonCopy, put } from './json-copy'
import { isPlain, kindOf } from './kind'
import { UNREADABLE } from './text'
import { type IsSecret, type Visit, Walk } from './walk'

/** Makes the test for a `redact` list, or nothing for an empty one. */
export function secretTest(names: readonly (string | RegExp)[] = []): IsSecret | undefined {
  if (!names.length) return undefined
  const words = new Set(names.map((name) => typeof name === 'string' && name.toLowerCase()))
  const patterns = names.filter((name) => typeof name !== 'string')
  // Unlike `test`, `search` keeps no position between calls of a global pattern.
  return (name) => words.has(name.toLowerCase()) || patterns.some((pattern) => name.search(pattern) >= 0)
}

/** A bounded copy without secrets, for a formatter: an instance keeps its class, and a Map stays a Map. */
export function redactedCopy(walk: Walk, value: any): unknown {
  if (typeof value === 'string') walk.room -= value.length
  if (Object(value) !== value) return value
  const kind = kindOf(value)
  try {
    if (kind === 'Bytes') return value.subarray?.(0, walk.limits.items + 1) ?? value
    // These keep their contents where no copy can reach. They pass as they are, unless they were given properties.
    if (typeof value === 'function') {
      return Object.keys(value).length ? { [value.name]() {} }[value.name] : value
    }
    if (/^(Date|RegExp|URL|Number|String|Boolean|BigInt)$/.test(kind)) {
      return kind === 'String' || Object.keys(value).length ? jsonCopy(walk, value) : value
    }
    return walk.into(value, () => copyObject(walk, value, kind))
  } catch {
    return UNREADABLE
  }
}

function copyObject(walk: Walk, source: any, kind: string): object {
  let copy: any = kind === 'Array' ? [] : {}
  const add: Visit = (item, key) => put(copy, key, redactedCopy(walk, item))
  if (kind === 'Map') {
    copy = new Map()
    walk.eachEntry(source, true, (item, key) => copy.set(redactedCopy(walk, key), redactedCopy(walk, item)))
  } else if (kind === 'Set') {
    copy = new Set()
    walk.eachEntry(source, false, (item) => copy.add(redactedCopy(walk, item)))
  } else if (kind === 'Error') {
    copy = Error()
    walk.eachProperty(source, add, allErrorKeys(walk, source))
  } else if (kind === 'Array' && isPlain(source)) {
    walk.eachItem(source, (item) => copy.push(redactedCopy(walk, item)))
  } else {
    walk.eachProperty(source, add)
  }
  // The real `toJSON` may need private fields that the copy lacks, and may return secrets of its own.
  if (typeof source.toJSON === 'function') {
    const value = (key: string): unknown => jsonCopy(new Walk(walk.limits, walk.isSecret), source, key)
    Object.defineProperty(copy, 'toJSON', { value })
  }
  // Last, so that no setter of the class runs.
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source))
}
