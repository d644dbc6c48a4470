import type { StartAndEnd } from '../config/types'
import { shared } from '../shared'
import { ERROR_KEYS } from '../values/errors'
import { leafText } from '../values/json-copy'
import { jsonText, propertiesText } from '../values/json-text'
import { classNameOf, isPlain, kindOf, prototypeOf } from '../values/kind'
import { CUT, cut, escapeControls, quote, UNREADABLE } from '../values/text'
import { DEFAULT_LIMITS, Walk } from '../values/walk'
import { chosen, eachNamedArgument } from './arguments'
import type {
  IClassLoggerFormatter,
  IClassLoggerFormatterEndData,
  IClassLoggerFormatterStartData,
} from './types'

// The methods recurse through a subclass's overrides, which pass no walk along. So it is kept here.
let current: Walk | undefined
let currentArgs: unknown

/** Runs `print` within the walk that is under way, or else within a new one, whose text it cuts to length. */
function walking(print: (walk: Walk) => string): string {
  if (current) return print(current)
  const limits = shared.writing ?? { ...DEFAULT_LIMITS, ...shared.config.limits }
  try {
    return cut(`${print((current = new Walk(limits)))}`, limits.length)
  } finally {
    current = currentArgs = undefined
  }
}

const typeName = (walk: Walk, value: object): string =>
  escapeControls(walk.fit(classNameOf(prototypeOf(value))))

/** `. Duration: 1.23ms`, where there is one. */
export const durationText = (ms: number | undefined): string =>
  ms === undefined ? '' : `. Duration: ${ms.toFixed(2)}ms`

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
      durationText(data.durationMs) +
      this.final()
    )
  }

  /** `Cats.eat` */
  protected base(data: IClassLoggerFormatterStartData): string {
    return escapeControls(`${data.className}.${String(data.propertyName)}`)
  }

  /** ` -> done` or ` -> error` */
  protected operation(data: IClassLoggerFormatterEndData): string {
    return ` -> ${data.error ? 'error' : 'done'}`
  }

  /** `. Args: [milk]` */
  protected args({ args, argNames }: IClassLoggerFormatterStartData): string {
    return `. Args: ${walking((walk) => {
      if (!argNames) return this.valueToString((currentArgs = args))
      const parts: string[] = []
      eachNamedArgument(walk, args, argNames, (value, name) => {
        parts.push((name ? `${name}=` : '') + this.valueToString(value))
      })
      return `[${parts.join(', ')}]`
    })}`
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
      if (typeof value !== 'object') return escapeControls(walk.fit(leafText(value)))
      const kind = kindOf(value)
      if (!kind) return UNREADABLE
      if (kind === 'Error') return this.errorToString(value)
      if (!this.isPlainObjectOrArray(value)) return this.complexObjectToString(value)
      if (kind !== 'Array') return `${jsonText(walk, value)}`

      const printItems = (most?: number): string => {
        let text = ''
        walk.eachItem(
          value,
          (item, index) => {
            if (index === CUT) text += text ? `, ${CUT}` : CUT
            else
              text +=
                (index ? ', ' : '') +
                (item === undefined && !(index in value) ? '' : this.valueToString(item))
          },
          most,
        )
        return `[${text}]`
      }
      // The list of arguments is not one of the program's values, so only its length is limited.
      return value === currentArgs ? printItems(Infinity) : walk.into(value, printItems)
    })
  }

  /** Prints an instance of a class: its name, then its fields or contents. */
  protected complexObjectToString(object: any): string {
    if (typeof object !== 'object') return this.placeholderNotAvailable
    if (!object) return 'null'
    const kind = kindOf(object)
    if (kind === 'Error') return this.errorToString(object)
    return walking((walk) => {
      if (/^(Map|Set|Date|RegExp|URL)$/.test(kind))
        return `${typeName(walk, object)} ${jsonText(walk, object)}`
      const field = (item: any, key: unknown): string | undefined =>
        typeof item === 'object' && !this.isPlainObjectOrArray(item)
          ? // Each level of nesting doubles the backslashes, so the text is cut at each.
            quote(cut(`${this.complexObjectToString(item)}`, walk.limits.length))
          : jsonText(walk, item, key)
      return walk.into(object, () => `${typeName(walk, object)} ${propertiesText(walk, object, field)}`)
    })
  }

  /** Prints an error: its class, code, message, name, stack and causes. */
  protected errorToString(error: Error & { code?: string }): string {
    return walking((walk) => {
      const field = (item: unknown, key: unknown): string | undefined => jsonText(walk, item, key)
      return walk.into(
        error,
        () => `${typeName(walk, error)} ${propertiesText(walk, error, field, ERROR_KEYS)}`,
      )
    })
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
