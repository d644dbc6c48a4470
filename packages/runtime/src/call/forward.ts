/** Gives a stand-in the own string-keyed properties of its source. Reads and writes go through to the source. */
export function forwardProperties(source: any, standIn: object): void {
  for (const key of Object.getOwnPropertyNames(source)) {
    // The stand-in is followed by its own `then`, not by the source's.
    if (key === 'then' || key === 'catch' || key === 'finally') continue
    Reflect.defineProperty(standIn, key, {
      get: () => source[key],
      set(value) {
        source[key] = value
      },
      enumerable: Object.prototype.propertyIsEnumerable.call(source, key),
      configurable: true,
    })
  }
}
