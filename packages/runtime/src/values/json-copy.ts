import { allErrorKeys } from './errors'
import { classNameOf, isObject, kindOf, prototypeOf, read } from './kind'
import { UNREADABLE } from './text'
import type { Visit, Walk } from './walk'

/** Sets an own property, even one named `__proto__`. */
export function put(object: any, key: PropertyKey, value: unknown): void {
  if (key !== '__proto__') object[key] = value
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
}

/** A value that is no object, as text. A function gives its name alone. */
export function leafText(value: unknown): string {
  if (typeof value !== 'function') return String(value)
  const name = read(value, 'name')
  return `[Function: ${(typeof name === 'string' && name) || 'anonymous'}]`
}

/**
 * A bounded, redacted copy that holds only what JSON can. It follows `JSON.stringify` where that works, so it
 * is `undefined` for a function or a symbol. `forEvent` gives errors the shape that they have in events.
 */
export function jsonCopy(walk: Walk, value: unknown, key: unknown = '', forEvent?: boolean): unknown {
  if (!isObject(value)) return copyLeaf(walk, value)
  try {
    let view: any = value
    const kind = kindOf(value)
    if (typeof view.toJSON === 'function' && !(forEvent && kind === 'Error')) {
      // A Buffer's `toJSON` lists every byte.
      view = (kind === 'Bytes' ? view.subarray(0, walk.limits.items + 1) : view).toJSON(`${key}`)
    } else if (kind === 'RegExp') {
      view = `${value}`
    } else if (/^(Number|String|Boolean|BigInt)$/.test(kind)) {
      view = view.valueOf()
    }
    return isObject(view) ? walk.into(value, () => copyObject(walk, view, forEvent)) : copyLeaf(walk, view)
  } catch {
    return walk.fit(UNREADABLE)
  }
}

/** The same for a value that is no object. */
export function copyLeaf(walk: Walk, value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'bigint') return walk.fit(`${value}`)
  if (typeof value === 'number') {
    if (!isFinite(value)) return null
    walk.room -= `${value}`.length
    return value + 0 || 0
  }
  return typeof value === 'boolean' || value === null ? value : undefined
}

function copyObject(walk: Walk, source: any, forEvent?: boolean): unknown {
  const kind = kindOf(source)
  if (kind === 'Array' || kind === 'Set') {
    const list: unknown[] = []
    const add: Visit = (item, index) => list.push(jsonCopy(walk, item, index, forEvent) ?? null)
    if (kind === 'Set') walk.eachEntry(source, false, add)
    else walk.eachItem(source, add)
    return list
  }

  const copy: Record<string, unknown> = {}
  const add: Visit = (item, key) => {
    const safe = jsonCopy(walk, item, key, forEvent)
    if (safe !== undefined) put(copy, key, safe)
  }
  if (kind === 'Map') {
    walk.eachEntry(source, true, (item, key) => {
      let name = isObject(key) ? `${JSON.stringify(jsonCopy(walk, key))}` : walk.fit(leafText(key))
      // Keys that differ can read the same, as 1 and '1' do.
      if (Object.prototype.hasOwnProperty.call(copy, name)) name += `#${Object.keys(copy).length}`
      add(item, name)
    })
  } else if (kind !== 'Error') {
    walk.eachProperty(source, add)
  } else if (forEvent) {
    copy.type = walk.fit(classNameOf(prototypeOf(source)))
    walk.eachProperty(source, add, ['message', 'stack', 'code', 'cause'])
  } else {
    walk.eachProperty(source, add, allErrorKeys(walk, source))
  }
  return copy
}
