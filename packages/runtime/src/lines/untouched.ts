import type { Fields } from '../values/objects'
import { ClassLoggerFormatterService } from './formatter'

/** The default formatter's methods, as they were before anything could replace one. */
const stock = /* @__PURE__ */ (() => {
  const { prototype } = ClassLoggerFormatterService
  return Object.fromEntries(
    Object.getOwnPropertyNames(prototype).map((name) => [name, Reflect.get(prototype, name)]),
  )
})()

/**
 * Whether a formatter is the default one in every part, so that a shortcut may stand in for it and it may see
 * secrets. It is asked for every line, since a spy can come at any time. Written out, it is one check of the shape.
 */
export function isUntouched(given: object): boolean {
  const formatter = given as Fields
  return (
    formatter.start === stock.start &&
    formatter.end === stock.end &&
    formatter.base === stock.base &&
    formatter.operation === stock.operation &&
    formatter.args === stock.args &&
    formatter.result === stock.result &&
    formatter.classInstance === stock.classInstance &&
    formatter.complexObjectToString === stock.complexObjectToString &&
    formatter.errorToString === stock.errorToString &&
    formatter.final === stock.final &&
    formatter.valueToString === stock.valueToString &&
    formatter.includeComplex === stock.includeComplex &&
    formatter.isPlainObjectOrArray === stock.isPlainObjectOrArray &&
    formatter.placeholderUndefined === 'undefined'
  )
}
