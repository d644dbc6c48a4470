// Whether a formatter is the default one in every part. Only a program that has its class can make one or replace a
// method, so a bundle of any other has none of this but `stock`.
import type { Fields, IClassLoggerFormatter } from '../../core'

/** Filled in where the class is there. */
export const stock: {
  /** What a config with no `formatter` uses, so that a change to the class's prototype counts. */
  formatter?: IClassLoggerFormatter
  /** Whether the core may stand in for a formatter, and it may see secrets. A spy can come at any time. */
  isUntouched?(formatter: object): boolean
} = {}

/** Takes note of the class's methods, before anything can replace one. */
export function takeStock(Formatter: new () => IClassLoggerFormatter): void {
  const { prototype } = Formatter
  const methods = Object.fromEntries(
    Object.getOwnPropertyNames(prototype).map((name) => [name, prototype[name]]),
  )
  stock.formatter = new Formatter()
  // Written out, it is one check of the shape.
  stock.isUntouched = (formatter: Fields) =>
    formatter.start === methods.start &&
    formatter.end === methods.end &&
    formatter.base === methods.base &&
    formatter.operation === methods.operation &&
    formatter.args === methods.args &&
    formatter.result === methods.result &&
    formatter.classInstance === methods.classInstance &&
    formatter.complexObjectToString === methods.complexObjectToString &&
    formatter.errorToString === methods.errorToString &&
    formatter.durationPart === methods.durationPart &&
    formatter.fieldsPart === methods.fieldsPart &&
    formatter.final === methods.final &&
    formatter.valueToString === methods.valueToString &&
    formatter.includeComplex === methods.includeComplex &&
    formatter.isPlainObjectOrArray === methods.isPlainObjectOrArray &&
    formatter.placeholderNotAvailable === 'N/A' &&
    formatter.placeholderUndefined === 'undefined'
}
