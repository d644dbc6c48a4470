const PARAMETER_TYPES = 'design:paramtypes'

/** What reflect-metadata adds to `Reflect`. Smaller polyfills lack some of it. */
interface Metadata {
  getOwnMetadata?(key: string, target: object): unknown
  deleteMetadata?(key: string, target: object): void
  getMetadata(key: string, target: object): unknown
  defineMetadata(key: string, value: unknown, target: object): void
}

/**
 * For generated code only: a decorator for a class whose constructor the plugin has added. A compiler that comes
 * after the plugin records that constructor's empty list of parameters, which would hide the inherited one from
 * dependency injection.
 */
export function keepInheritedTypes(target: object): void {
  const { deleteMetadata, getMetadata, defineMetadata, getOwnMetadata } = Reflect as unknown as Metadata
  if (!getOwnMetadata?.(PARAMETER_TYPES, target)) return
  if (deleteMetadata) deleteMetadata(PARAMETER_TYPES, target)
  else defineMetadata(PARAMETER_TYPES, getMetadata(PARAMETER_TYPES, Object.getPrototypeOf(target)), target)
}
