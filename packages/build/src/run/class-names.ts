/** The class of each instance in an event's values, by a JSON Pointer from the event: `{ "/args/user": "User" }`. */
export function classesIn(event: object, names: WeakMap<object, string>): Record<string, string> | undefined {
  let classes: Record<string, string> | undefined
  function visit(holder: object, path: string): void {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value !== 'object' || !value) continue
      const pointer = `${path}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`
      const name = names.get(value)
      if (name) (classes ??= {})[pointer] = name
      visit(value, pointer)
    }
  }
  visit(event, '')
  return classes
}
