interface Keyed<Key, Value> {
  has(key: Key): boolean
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

/** What a Map or a WeakMap has under a key. The first time, it is made and put there. */
export function getOrAdd<Key, Value>(map: Keyed<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  if (!map.has(key)) map.set(key, make())
  return map.get(key)!
}

/** The same function, which works out its answer for an object and a key only once. */
export function remembered<Owner extends object, Key, Value>(
  find: (owner: Owner, key: Key) => Value,
): (owner: Owner, key: Key) => Value {
  const byOwner = new WeakMap<Owner, Map<Key, Value>>()
  return (owner, key) => {
    const known = getOrAdd(byOwner, owner, () => new Map())
    return getOrAdd(known, key, () => find(owner, key))
  }
}
