// Writes a snapshot as JSON text.
import { isFunction, isObject } from './objects'
import type { Shown } from './reader'
import { quote } from './text'

/** A snapshot as JSON, or `undefined` where JSON leaves it out. */
export function jsonText(snapshot: unknown): string | undefined {
  if (typeof snapshot === 'string' || typeof snapshot === 'bigint') return quote(`${snapshot}`)
  if (Number.isFinite(snapshot)) return `${snapshot}`
  if (!isObject(snapshot)) return isFunction(snapshot) ? undefined : JSON.stringify(snapshot)
  const { view, names, items } = snapshot as Shown
  if (!items) return jsonText(view)
  let text = ''
  for (let index = 0; index < items.length; index++) {
    const item = jsonText(items[index])
    if (item || !names) text += (text && ',') + (names ? quote(names[index]) + ':' + item : (item ?? 'null'))
  }
  return names ? '{' + text + '}' : '[' + text + ']'
}
