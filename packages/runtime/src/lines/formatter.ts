/* oxlint-disable no-explicit-any -- the methods that a subclass overrides have class-logger's signatures */
import { chosen, eachNamed, titleOf } from '../output/moment'
import type {
  IClassLoggerFormatter,
  IClassLoggerFormatterEndData,
  IClassLoggerFormatterStartData,
  StartAndEnd,
} from '../output/types'
import { read } from '../values/access'
import { isPlain, leafText, tagOf, typeOf } from '../values/inspect'
import { fieldsText, jsonText, viewText } from '../values/json-text'
import type { Key } from '../values/kinds/kind'
import { isObject } from '../values/objects'
import { type Printer, visit } from '../values/reading'
import { Digest } from '../values/stand-ins'
import { CUT, cut, escapeControls, quote, UNREADABLE } from '../values/text'
import type { Walk } from '../values/walk'
import { argumentsText, listText } from './argument-list'
import { walking } from './current-walk'

/** The list of arguments, while it passes through `valueToString`. It is not one of the program's values. */
let currentArgs: unknown

let lastName = ''
let lastLabel = ' '

/** The name of an object's class, and a space. The same class tends to come again, and is then not escaped again. */
function classLabel(walk: Walk, source: object): string {
  const name = walk.take(typeOf(source))
  if (name !== lastName) lastLabel = [escapeControls((lastName = name)), ' '].join('')
  return lastLabel
}

const errorText: Printer<string> = (walk, view, source, key) => {
  if (!source) return view as string
  const label = classLabel(walk, source)
  return (
    label + (view instanceof Digest ? fieldsText(walk, view, jsonText) : viewText(walk, view, source, key))
  )
}

/** `[food=milk, rest=[1, 2]]` */
function namedListText(texts: string[], names: string[]): string {
  const parts: string[] = []
  eachNamed(texts, names, (text, name) =>
    parts.push((name ? `${name}=` : '') + (isObject(text) ? listText(text as string[]) : text)),
  )
  return listText(parts)
}

/** `. Fields: {"jobId":7}`. It is no method, since a subclass may have one of any name already. */
const fieldsPart = ({ fields }: IClassLoggerFormatterStartData): string =>
  fields ? `. Fields: ${walking((walk) => `${jsonText(walk, fields, '')}`)}` : ''

/** The methods of a formatter that are called from outside it, as they are protected. */
export interface ValueMethods {
  valueToString(value: unknown): string
  complexObjectToString(value: unknown): string
  isPlainObjectOrArray(value: unknown): boolean
}

/** Makes the printer of an instance. It hands those among its fields back to the formatter. */
export function instancePrinter(given: object): Printer<string> {
  const formatter = given as ValueMethods
  const fieldText = (walk: Walk, item: unknown, key: Key): string | undefined =>
    typeof item === 'object' && !formatter.isPlainObjectOrArray(item)
      ? // Each level of nesting doubles the backslashes, so the text is cut at each.
        quote(cut(`${formatter.complexObjectToString(item)}`, walk.rules.length))
      : jsonText(walk, item, key)
  return (walk, view, source, key) => {
    if (!source) return view as string
    const label = classLabel(walk, source)
    return label + (view === source ? fieldsText(walk, source, fieldText) : viewText(walk, view, source, key))
  }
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
      fieldsPart(data) +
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
      (data.durationMs === undefined ? '' : `. Duration: ${data.durationMs.toFixed(2)}ms`) +
      fieldsPart(data) +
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

  /** `. Args: [milk]` */
  protected args({ args, argNames }: IClassLoggerFormatterStartData): string {
    const text = walking((walk) =>
      argNames
        ? argumentsText(
            walk,
            args,
            (arg) => this.valueToString(arg),
            (texts) => namedListText(texts, argNames),
          )
        : this.valueToString((currentArgs = args)),
    )
    currentArgs = undefined
    return `. Args: ${text}`
  }

  /** `. Class instance: Cats {"lives":9}` */
  protected classInstance(data: IClassLoggerFormatterStartData): string {
    return `. Class instance: ${walking(() => this.complexObjectToString(data.classInstance))}`
  }

  /** `. Res: purr` */
  protected result(data: IClassLoggerFormatterEndData): string {
    return `. Res: ${walking(() => this.valueToString(data.result))}`
  }

  /** What ends every line. */
  protected final(): string {
    return '.'
  }

  /** Prints the list of arguments, a result, and each item of an array among them. */
  protected valueToString(value: any): string {
    if (value === undefined) return this.placeholderUndefined
    return walking((walk) => {
      if (value === currentArgs && this.isPlainObjectOrArray(value))
        return argumentsText(walk, value, (arg) => this.valueToString(arg), listText)
      if (!walk.rules.depth && Object(value) === value) return CUT
      if (typeof value !== 'object') return escapeControls(walk.fit(leafText(value)))
      const kind = tagOf(value)
      if (!kind) return UNREADABLE
      if (kind === 'Error') return this.errorToString(value)
      if (!this.isPlainObjectOrArray(value)) return this.complexObjectToString(value)
      if (kind !== 'Array') return `${jsonText(walk, value, '')}`
      return visit(walk, value, '', (_walk, view, source) => {
        if (!Array.isArray(view)) return source ? `${viewText(walk, view, source, '')}` : (view as string)
        // `mapItems` would add two frames to each level, and the deepest list would then not fit on the stack.
        const texts: string[] = []
        for (let index = 0, length = read(view, 'length') as number; index < length; index++) {
          if (index >= walk.rules.items || walk.room-- < 0) return listText([...texts, CUT])
          const item = read(view, index)
          texts.push(item === undefined && !(index in view) ? '' : this.valueToString(item))
        }
        return listText(texts)
      })
    })
  }

  /** Prints an instance of a class: its name, then its fields or contents. */
  protected complexObjectToString(object: any): string {
    if (typeof object !== 'object') return this.placeholderNotAvailable
    if (!object) return 'null'
    return walking((walk) =>
      walk.rules.depth && tagOf(object) === 'Error'
        ? this.errorToString(object)
        : visit(walk, object, undefined, instancePrinter(this)),
    )
  }

  /** Prints an error: its class, code, message, name, stack and causes. */
  protected errorToString(error: Error & { code?: string }): string {
    return walking((walk) => visit(walk, error, undefined, errorText))
  }

  /** Reads `include.args` or `include.classInstance` for one kind of line. */
  protected includeComplex(choice: boolean | StartAndEnd, moment: keyof StartAndEnd): boolean {
    return chosen(choice, moment)
  }

  /** Whether a value is printed as data, with no class name. */
  protected isPlainObjectOrArray(value: object | null): boolean {
    return isPlain(value)
  }
}
