/**
 * What JSON loses of an event's values: the class of each instance, and where `undefined` stands. Each is under a JSON
 * Pointer from the event, as in `{ "/args/user": "User" }`.
 */
export function classesIn(event: object, names: WeakMap<object, string>): Record<string, string> | undefined {
  let classes: Record<string, string> | undefined
  function visit(holder: object, path: string): void {
    for (const [key, value] of Object.entries(holder)) {
      const isLost = value === undefined && path !== ''
      if (!isLost && (typeof value !== 'object' || !value)) continue
      const pointer = `${path}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`
      const name = isLost ? 'undefined' : names.get(value)
      if (name) (classes ??= {})[pointer] = name
      if (!isLost) visit(value, pointer)
    }
  }
  visit(event, '')
  return classes
}
