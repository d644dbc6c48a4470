const PARAMETER_TYPES = 'design:paramtypes'

/**
 * For generated code only: a decorator for a class whose constructor the plugin has added. A compiler that comes
 * after the plugin records that constructor's empty list of parameters, which would hide the inherited one from
 * dependency injection.
 */
export function keepInheritedTypes(target: object): void {
  const { deleteMetadata, getMetadata, defineMetadata, getOwnMetadata } = Reflect as any
  if (!getOwnMetadata?.(PARAMETER_TYPES, target)) return
  if (deleteMetadata) deleteMetadata(PARAMETER_TYPES, target)
  else defineMetadata(PARAMETER_TYPES, getMetadata(PARAMETER_TYPES, Object.getPrototypeOf(target)), target)
}
