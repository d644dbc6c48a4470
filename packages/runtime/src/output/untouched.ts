import { ClassLoggerFormatterService } from './formatter'

const {
  start,
  end,
  base,
  operation,
  args,
  result,
  final,
  valueToString,
  includeComplex,
  isPlainObjectOrArray,
} = ClassLoggerFormatterService.prototype as any

/**
 * Whether a shortcut may stand in for the formatter. It is asked for every line, since a spy can come at any
 * time. Written out, it compiles to one check of the shape.
 */
export const isUntouched = (formatter: any): boolean =>
  formatter.start === start &&
  formatter.end === end &&
  formatter.base === base &&
  formatter.operation === operation &&
  formatter.args === args &&
  formatter.result === result &&
  formatter.final === final &&
  formatter.valueToString === valueToString &&
  formatter.includeComplex === includeComplex &&
  formatter.isPlainObjectOrArray === isPlainObjectOrArray &&
  formatter.placeholderUndefined === 'undefined'
