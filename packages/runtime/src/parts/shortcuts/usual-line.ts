// The default line under the default `include`. What is the same for every call is made once, and the end line keeps
// the text of each argument that has not changed since the start.
import {
  type Arguments,
  catchRejection,
  classNameOf,
  cut,
  escapeControls,
  isPlain,
  listText,
  type LoggedCall,
  type Plan,
  printerFor,
  prototypeOf,
  type Rules,
  sharedText,
  type Step,
} from '../../core'
import { FlatReader, hidesTexts, isHarmless } from './flat-reader'
import { flatText, type Label, ownLabel } from './flat-text'

/** An object as a line has shown it. */
interface Printed {
  list: unknown[]
  size: number
  prototype: object | null | undefined
  /** Empty for plain data. */
  className: string
  text: string
}

/** What the objects of a plan's lines have been like. */
interface Top {
  label: Label
  size: number
}

declare module '../../core/call/call' {
  interface LoggedCall {
    /** The list of arguments, where they are all primitives and nothing is hidden. It cannot change. */
    argsText?: string
    /** By position: the objects of the start line. */
    printed?: Printed[]
  }
}

/** No number's text is longer. */
const LONGEST_NUMBER = 25

/** The text of a number or a harmless string, and nothing for any other value. */
function quickText(value: unknown, rules: Rules): string | undefined {
  if (typeof value === 'number') return '' + value
  if (typeof value !== 'string' || value.length > rules.length || hidesTexts(rules)) return undefined
  return isHarmless(value, rules) ? value : undefined
}

/** Its list has the room that the last one needed, so that it seldom has to grow. */
const blank = ({ size }: Top): Printed => ({
  // oxlint-disable-next-line no-new-array
  list: new Array(size),
  size: 0,
  prototype: undefined,
  className: '',
  text: '',
})

function printObject(reader: FlatReader, value: object, printed: Printed, top: Top): string {
  const isInstance = !isPlain(value)
  const size = reader.readOver(printed.list, value, isInstance, top.label)
  const prototype = isInstance ? prototypeOf(value) : undefined
  const isSameClass = prototype === printed.prototype
  if (!reader.isChanged && size === printed.size && isSameClass) return printed.text
  const className = !isInstance
    ? ''
    : isSameClass && printed.className
      ? printed.className
      : classNameOf(prototype)
  const json = flatText(printed.list, (printed.size = top.size = size))
  printed.prototype = prototype
  const text = isInstance ? escapeControls(className) + ' ' + json : json
  // This flattens it, once for both lines.
  text.charCodeAt(0)
  printed.className = className
  return (printed.text = text)
}

/** The rest of a line, from its first argument on, where that takes a reader. */
function restOfLine(call: LoggedCall, args: Arguments, top: Top): string {
  const { rules, hasEnded, value } = call
  const { length } = rules
  const reader = new FlatReader(rules)
  const printed = (call.printed ??= [])
  function textOf(item: unknown, index: number): string {
    reader.room = length
    const isObject = typeof item === 'object' && item !== null
    if (isObject && !rules.hidesInstances && reader.isUsual(item) && !Array.isArray(item))
      return printObject(reader, item, (printed[index] ??= blank(top)), top)
    return (reader.hidden === undefined && quickText(item, rules)) || printerFor(reader)(item)
  }

  const texts: string[] = []
  let list = ''
  let result: string | undefined
  for (let index = 0; index < args.length && index < length; index++) {
    const text = textOf(args[index], index)
    texts.push(text)
    list = index ? list + ', ' + text : text
    // A method that gives its argument back, as `save` does, is spared a third of its work.
    if (args[index] === value) result = text
  }
  list = list.length + 2 > length ? sharedText(texts, length, listText).slice(1) : list + ']'
  return hasEnded ? list + '. Res: ' + cut(result ?? textOf(value, args.length), length) + '.' : list + '.'
}

/** The list of arguments without its brackets, if each has a quick text and they fit. */
function quickList(args: ArrayLike<unknown>, rules: Rules): string | undefined {
  let list = ''
  for (let index = 0; index < args.length; index++) {
    const text = quickText(args[index], rules)
    if (text === undefined) return undefined
    list = index ? list + ', ' + text : text
  }
  return list.length + 2 > rules.length ? undefined : list
}

/** Gives what writes a plan's lines, or nothing where its config asks for more than this shortcut does. */
export function usualWriter(plan: Plan): Step | undefined {
  const { config, title, write, showArgs } = plan
  const { include, limits, log } = config
  const isUsual =
    include.args === true && include.result && !include.classInstance && !config.passive && !config.serializer
  if (!isUsual || limits.length < LONGEST_NUMBER || limits.depth === 0) return undefined
  // `join` gives flat strings, which spares each line the work of flattening them again.
  const [start, done] = ['', ' -> done'].map((operation) =>
    [escapeControls(title), operation, '. Args: ['].join(''),
  )

  const top = { label: ownLabel(), size: 0 }

  return (call) => {
    const { rules, hasEnded } = call
    if (call.phase === 'error') return write(call)
    // A call with no scope of its own has begun with nothing to hide.
    const isAsGiven = plan.showArgs === showArgs || (!hasEnded && !call.secretScope && !include.onlyArgs)
    let args: Arguments | undefined
    let list = hidesTexts(rules) ? undefined : call.argsText
    list ??= call.argsText = quickList((args = isAsGiven ? call.args : plan.showArgs(call.args)), rules)
    const { value } = call
    const result =
      !hasEnded || list === undefined ? '' : value === undefined ? 'undefined' : quickText(value, rules)
    let line: string
    if (list === undefined || result === undefined)
      line = (hasEnded ? done : start) + restOfLine(call, args ?? plan.showArgs(call.args), top)
    else line = hasEnded ? done + list + ']. Res: ' + result + '.' : start + list + '].'
    catchRejection(config, log(line))
  }
}
