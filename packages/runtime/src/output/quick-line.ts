// A shortcut to the default formatter's line, for calls whose values are all short primitives.
import type { Call } from '../call/call'
import type { Plan } from '../site/plan'
import { escapeControls } from '../values/text'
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

/** The fixed parts of a site's lines, made once. */
export interface LineParts {
  start: string
  done: string
  startArgs: boolean
  endArgs: boolean
}

/** The fixed parts for a plan, or nothing where its lines hold more than the shortcut prints. */
export function linePartsFor({ title, config: { include } }: Plan): LineParts | undefined {
  if (include.classInstance || include.argNames) return undefined
  const name = escapeControls(title)
  const startArgs = chosen(include.args, 'start')
  const endArgs = chosen(include.args, 'end')
  // `join` gives flat strings, which spares each line the work of flattening them again.
  return {
    start: [name, startArgs ? '. Args: [' : '.'].join(''),
    done: [name, ' -> done', endArgs ? '. Args: [' : ''].join(''),
    startArgs,
    endArgs,
  }
}

function primitiveText(value: unknown, room: number): string | undefined {
  if (typeof value === 'string') return value.length > room ? undefined : escapeControls(value)
  if (typeof value === 'number' || typeof value === 'boolean' || value == null) return `${value}`
  return undefined
}

function argsText(call: Call, room: number): string | undefined {
  const list = call.plan.hidesArgs ? call.argList() : call.args
  let text = ''
  for (let index = 0; index < list.length; index++) {
    const item = primitiveText(list[index], room)
    if (item === undefined) return item
    text = index ? text + ', ' + item : item
    if (text.length + 2 > room) return undefined
  }
  return room < 2 ? undefined : text
}

/** A start line or a done line, or nothing where the formatter has to make it. */
export function quickLine(call: Call, isEnd: boolean, value: unknown): string | undefined {
  const { lineParts: parts, config } = call.plan
  if (!parts || !isUntouched(config.formatter)) return undefined
  const room = config.limits.length
  const withArgs = isEnd ? parts.endArgs : parts.startArgs
  // Primitives cannot change, so the end line takes their text from the start line.
  const list = withArgs ? (call.argsText ??= argsText(call, room)) : ''
  if (list === undefined) return list
  if (!isEnd) return withArgs ? parts.start + list + '].' : parts.start
  if (!config.include.result) return parts.done + list + (withArgs ? '].' : '.')
  const text = primitiveText(value, room)
  if (text === undefined || text.length > room) return undefined
  return parts.done + list + (withArgs ? ']. Res: ' : '. Res: ') + text + '.'
}
