import { ClassLoggerFormatterService } from './formatter'

const {
  start,
  end,
  base,
  operation,
  args,
  classInstance,
  result,
  final,
  valueToString,
  complexObjectToString,
  errorToString,
  includeComplex,
  isPlainObjectOrArray,
} = ClassLoggerFormatterService.prototype as any

/**
 * Whether a formatter is the default one in every part, so that a shortcut may stand in for it and it may see
 * secrets. It is asked for every line, since a spy can come at any time. Written out, it is one check of the shape.
 */
export const isUntouched = (formatter: any): boolean =>
  formatter.start === start &&
  formatter.end === end &&
  formatter.base === base &&
  formatter.operation === operation &&
  formatter.args === args &&
  formatter.result === result &&
  formatter.classInstance === classInstance &&
  formatter.complexObjectToString === complexObjectToString &&
  formatter.errorToString === errorToString &&
  formatter.final === final &&
  formatter.valueToString === valueToString &&
  formatter.includeComplex === includeComplex &&
  formatter.isPlainObjectOrArray === isPlainObjectOrArray &&
  formatter.placeholderUndefined === 'undefined'
