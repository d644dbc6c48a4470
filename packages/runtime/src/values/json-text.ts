import stringify from 'fast-safe-stringify'
import { jsonCopy } from './json-copy'
import { escapeControls } from './text'
import type { Walk } from './walk'

/** A string as JSON, with no control character left in it. */
export const quote = (text: string): string => escapeControls(JSON.stringify(text))

/** A value as JSON, or `undefined` where JSON leaves it out. */
export function jsonText(walk: Walk, value: unknown, key?: unknown): string | undefined {
  // As in class-logger, JSON knows nothing of the arrays and instances that are printed around it.
  const { cycleStart } = walk
  walk.cycleStart = walk.path.length
  const copy = jsonCopy(walk, value, key)
  walk.cycleStart = cycleStart
  // fast-safe-stringify may write to what it is given, so it only ever gets a copy.
  return copy === undefined ? copy : escapeControls(stringify(copy))
}

/** An object in JSON's braces, with each property as `show` gives it. */
export function propertiesText(
  walk: Walk,
  object: object,
  show: (item: unknown, key: unknown) => string | undefined,
  keys?: string[],
): string {
  let text = ''
  walk.eachProperty(
    object,
    (item, key) => {
      const shown = show(item, key)
      if (shown) text += `${text && ','}${quote(`${key}`)}:${shown}`
    },
    keys,
  )
  return `{${text}}`
}
