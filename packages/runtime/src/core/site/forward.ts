import type { Fields } from '../values/objects'

/** Gives a stand-in the own string-keyed properties of its source. Reads and writes go through to the source. */
export function forwardProperties(source: object, standIn: object): void {
  for (const key of Object.getOwnPropertyNames(source)) {
    // The stand-in is followed by its own `then`, not by the source's.
    if (key === 'then' || key === 'catch' || key === 'finally') continue
    Reflect.defineProperty(standIn, key, {
      get: () => (source as Fields)[key],
      set(value) {
        ;(source as Fields)[key] = value
      },
      enumerable: Object.prototype.propertyIsEnumerable.call(source, key),
      configurable: true,
    })
  }
}
