// A shortcut to the default formatter's line, for calls whose values are all primitives and plain objects.
import type { Arguments, Call } from '../call/call'
import type { Plan } from '../site/plan'
import { jsonText } from '../values/json-text'
import { isObject, kindOf, prototypeOf } from '../values/kind'
import { cut, escapeControls } from '../values/text'
import { Walk } from '../values/walk'
import { chosen } from './arguments'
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

// Asked for every line, since a spy can come at any time. Written out, it compiles to one check of the shape.
const isUntouched = (formatter: any): boolean =>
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

/** What is fixed in one kind of line. */
interface Layout {
  /** `Cats.eat -> done` */
  head: string
  /** The same, up to the first argument. */
  opening: string
  withArgs: boolean
  withResult: boolean
}

/** The fixed parts of a site's lines, made once. */
export interface LineParts {
  start: Layout
  done: Layout
}

/** The fixed parts for a plan, or nothing where its lines hold more than the shortcut prints. */
export function linePartsFor({ title, config: { include } }: Plan): LineParts | undefined {
  const layout = (moment: 'start' | 'end'): Layout => {
    const withArgs = chosen(include.args, moment)
    // `join` gives flat strings, which spares each line the work of flattening them again.
    const head = [escapeControls(title), moment === 'end' ? ' -> done' : ''].join('')
    const opening = [head, withArgs ? '. Args: [' : ''].join('')
    return { head, opening, withArgs, withResult: moment === 'end' && include.result }
  }
  return include.classInstance || include.argNames ? undefined : { start: layout('start'), done: layout('end') }
}

function primitiveText(value: unknown, room: number): string | undefined {
  if (typeof value === 'string') return value.length > room ? undefined : escapeControls(value)
  if (typeof value === 'number' || typeof value === 'boolean' || value == null) return `${value}`
  return undefined
}

/** The arguments, where they are all primitives and fit. */
function primitivesText(list: Arguments, room: number): string | undefined {
  let text = ''
  for (let index = 0; index < list.length; index++) {
    const item = primitiveText(list[index], room)
    if (item === undefined) return item
    text = index ? text + ', ' + item : item
    if (text.length + 2 > room) return undefined
  }
  return room < 2 ? undefined : text
}

/** Whether the shortcut prints a value. It is asked of all before any is read, so that none is read twice. */
const isData = (value: unknown): boolean =>
  isObject(value) ? prototypeOf(value) === Object.prototype && kindOf(value) === 'Object' : typeof value !== 'function'

const dataText = (walk: Walk, value: unknown): string =>
  isObject(value) ? `${jsonText(walk, value)}` : escapeControls(walk.fit(String(value)))

/** A line with plain objects in it, or with values that have to be cut. */
function dataLine({ config, isSecret }: Plan, head: string, list: Arguments | undefined, result?: [unknown]): string | undefined {
  const { limits } = config
  for (let index = 0; list && index < list.length; index++) if (!isData(list[index])) return undefined
  if (result && !isData(result[0])) return undefined
  let line = head
  if (list) {
    const walk = new Walk(limits, isSecret)
    let text = '['
    for (let index = 0; index < list.length && text.length <= limits.length; index++)
      text += (index ? ', ' : '') + dataText(walk, list[index])
    line += '. Args: ' + cut(text + ']', limits.length)
  }
  if (result) line += '. Res: ' + cut(dataText(new Walk(limits, isSecret), result[0]), limits.length)
  return line + '.'
}

/** A start line or a done line, or nothing where the formatter has to make it. */
export function quickLine(call: Call, isEnd: boolean, value: unknown): string | undefined {
  const { plan } = call
  const { lineParts, config } = plan
  if (!lineParts || !isUntouched(config.formatter)) return undefined
  const { head, opening, withArgs, withResult } = isEnd ? lineParts.done : lineParts.start
  const room = config.limits.length
  const list = plan.hidesArgs ? call.argList() : call.args
  // Primitives cannot change, so the end line takes their text from the start line.
  const listed = withArgs ? (call.argsText ??= primitivesText(list, room)) : ''
  const text = withResult ? primitiveText(value, room) : ''
  if (listed === undefined || text === undefined || text.length > room)
    return dataLine(plan, head, withArgs ? list : undefined, withResult ? [value] : undefined)
  if (!withResult) return opening + listed + (withArgs ? '].' : '.')
  return opening + listed + (withArgs ? ']. Res: ' : '. Res: ') + text + '.'
}
