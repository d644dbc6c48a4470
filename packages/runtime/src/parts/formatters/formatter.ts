/* oxlint-disable no-explicit-any -- the methods that a subclass overrides have class-logger's signatures */
import {
  afterArguments,
  argumentsText,
  bareText,
  chosen,
  CUT,
  dataText,
  escapeControls,
  type IClassLoggerFormatter,
  type IClassLoggerFormatterEndData,
  type IClassLoggerFormatterStartData,
  instanceText,
  isPlain,
  type Join,
  type Reader,
  REDACTED,
  type StartAndEnd,
  tagOf,
  titleOf,
  UNREADABLE,
} from '../../core'
import { withReader } from './current-reader'
import { durationText, fieldsText, namedList } from './default-line'

/** The list of arguments, while it passes through `valueToString`. It is not one of the program's values. */
let currentArgs: unknown

/** An argument, or the marker for one that is hidden by its name. */
export const unlessHidden = (arg: unknown, { rules }: Reader): unknown =>
  rules.hiddenArgs?.includes(arg) ? REDACTED : arg

/** `[milk, 2]`, of a list of arguments. */
function listOf(args: unknown[], reader: Reader, print: (arg: unknown) => string, join?: Join): string {
  const text = argumentsText(args, reader, (arg) => `${print(unlessHidden(arg, reader))}`, join)
  return `[${text}${afterArguments(text, reader, ']')}`
}

/** The default formatter. A subclass can override any part of a line. */
export class ClassLoggerFormatterService implements IClassLoggerFormatter {
  /** Stands for the instance where there is none. */
  protected readonly placeholderNotAvailable: string = 'N/A'
  /** Stands for `undefined`. */
  protected readonly placeholderUndefined: string = 'undefined'

  /** Makes a start line or a construct line. */
  start(data: IClassLoggerFormatterStartData): string {
    const { args, classInstance } = data.include
    return (
      this.base(data) +
      (this.includeComplex(args, 'start') ? this.args(data) : '') +
      (this.includeComplex(classInstance, 'start') ? this.classInstance(data) : '') +
      (data.fields ? this.fieldsPart(data) : '') +
      this.final()
    )
  }

  /** Makes a done line or an error line. */
  end(data: IClassLoggerFormatterEndData): string {
    const { args, classInstance, result } = data.include
    return (
      this.base(data) +
      this.operation(data) +
      (this.includeComplex(args, 'end') ? this.args(data) : '') +
      (this.includeComplex(classInstance, 'end') ? this.classInstance(data) : '') +
      (result ? this.result(data) : '') +
      (data.durationMs === undefined ? '' : this.durationPart(data)) +
      (data.fields ? this.fieldsPart(data) : '') +
      this.final()
    )
  }

  /** `Cats.eat` */
  protected base(data: IClassLoggerFormatterStartData): string {
    return escapeControls(titleOf(data.className, data.propertyName))
  }

  /** ` -> done` or ` -> error` */
  protected operation(data: IClassLoggerFormatterEndData): string {
    return ` -> ${data.error ? 'error' : 'done'}`
  }

  /** `. Args: [milk]`, or with their names `. Args: [food=milk, rest=[1, 2]]` */
  protected args({ args, argNames }: IClassLoggerFormatterStartData): string {
    const text = withReader((reader) =>
      argNames
        ? listOf(args, reader, (arg) => this.valueToString(arg), namedList(argNames))
        : this.valueToString((currentArgs = args)),
    )
    currentArgs = undefined
    return `. Args: ${text}`
  }

  /** `. Class instance: Cats {"lives":9}` */
  protected classInstance(data: IClassLoggerFormatterStartData): string {
    return `. Class instance: ${withReader((reader) => this.complexObjectToString((reader.receiver = data.classInstance)))}`
  }

  /** `. Res: purr` */
  protected result(data: IClassLoggerFormatterEndData): string {
    return `. Res: ${withReader(() => this.valueToString(data.result))}`
  }

  /** `. Duration: 1.23ms`, for data that has a `durationMs`. */
  protected durationPart(data: IClassLoggerFormatterEndData): string {
    return durationText(data.durationMs!)
  }

  /** `. Fields: {"jobId":7}`, for data that has `fields`. */
  protected fieldsPart(data: IClassLoggerFormatterStartData): string {
    return `. Fields: ${withReader((reader) => fieldsText(reader, data.fields))}`
  }

  /** What ends every line. */
  protected final(): string {
    return '.'
  }

  /** Prints the list of arguments, a result, and each item of an array among them. */
  protected valueToString(value: any): string {
    if (value === undefined) return this.placeholderUndefined
    return withReader((reader) => {
      if (value === currentArgs && this.isPlainObjectOrArray(value))
        return listOf(value, reader, (arg) => this.valueToString(arg))
      if (typeof value !== 'object') return bareText(value, reader)
      if (value && !reader.rules.depth) return CUT
      const tag = tagOf(value)
      if (!tag && !isPlain(value)) return UNREADABLE
      if (tag === 'Error') return this.errorToString(value)
      if (!this.isPlainObjectOrArray(value)) return this.complexObjectToString(value)
      return dataText(value, reader, (item) => this.valueToString(item))
    })
  }

  /** Prints an instance of a class: its name, then its fields or contents. */
  protected complexObjectToString(object: any): string {
    if (typeof object !== 'object') return this.placeholderNotAvailable
    if (!object) return 'null'
    return withReader((reader) =>
      reader.rules.depth && tagOf(object) === 'Error'
        ? this.errorToString(object)
        : instanceText(
            object,
            reader,
            (field) => this.complexObjectToString(field),
            (field) => this.isPlainObjectOrArray(field),
          ),
    )
  }

  /** Prints an error: its class, code, message, name, stack and causes. */
  protected errorToString(error: Error & { code?: string }): string {
    return withReader((reader) =>
      instanceText(error, reader, (field) => this.complexObjectToString(field), isPlain),
    )
  }

  /** Reads `include.args` or `include.classInstance` for one kind of line. */
  protected includeComplex(choice: boolean | StartAndEnd, moment: keyof StartAndEnd): boolean {
    return chosen(choice, moment === 'end')
  }

  /** Whether a value is printed as data, with no class name. */
  protected isPlainObjectOrArray(value: object | null): boolean {
    return isPlain(value)
  }
}
