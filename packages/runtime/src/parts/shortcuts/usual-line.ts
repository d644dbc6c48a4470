// The default line under the default `include`. What is the same for every call is made once, and the end line keeps
// the text of each argument that has not changed since the start.
import {
  catchRejection,
  cut,
  escapeControls,
  instanceSnapshot,
  isPlain,
  listText,
  type LoggedCall,
  NEEDS_ESCAPE,
  type Plan,
  printerFor,
  Reader,
  type Rules,
  sharedText,
  type Step,
  tagOf,
  typeOf,
} from '../../core'
import { isSameJson, quickJson } from './json-text'

/** An object as a line has shown it. */
interface Printed {
  snapshot: unknown
  label: string
  text: string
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

const hidesTexts = ({ hidden, hasCompany }: Rules): boolean => hidden !== undefined || hasCompany === true

/** The text of a number or a harmless string, and nothing for any other value. */
function quickText(value: unknown, rules: Rules): string | undefined {
  if (typeof value === 'number') return '' + value
  if (typeof value !== 'string' || value.length > rules.length || hidesTexts(rules)) return undefined
  return (rules.secrets === undefined ? NEEDS_ESCAPE : rules.secrets.needsCare).test(value)
    ? undefined
    : value
}

function printObject(reader: Reader, value: object, before: Printed | undefined): Printed {
  const isData = isPlain(value)
  const snapshot = isData
    ? reader.snapshot(value, '')
    : instanceSnapshot(reader, value, printerFor(reader), isPlain)
  const isMarker = typeof snapshot === 'string' && (!isData || !tagOf(value))
  const label = isData || isMarker ? '' : typeOf(value)
  if (isMarker) return { snapshot: undefined, label, text: snapshot }
  if (before?.snapshot !== undefined && before.label === label && isSameJson(before.snapshot, snapshot))
    return before
  const json = `${quickJson(snapshot)}`
  return { snapshot, label, text: isData ? json : escapeControls(label) + ' ' + json }
}

/** An array that cannot be asked is left to the core too. */
function isObjectButNoList(value: unknown): value is object {
  try {
    return typeof value === 'object' && value !== null && !Array.isArray(value)
  } catch {
    return false
  }
}

/** The rest of a line, from its first argument on, where that takes a reader. */
function restOfLine(call: LoggedCall, args: unknown[]): string {
  const { rules, hasEnded, value } = call
  const { length } = rules
  const reader = new Reader(rules)
  const printed = (call.printed ??= [])
  function textOf(item: unknown, index: number): string {
    reader.room = length
    if (!isObjectButNoList(item)) return quickText(item, rules) ?? printerFor(reader)(item)
    return (printed[index] = printObject(reader, item, printed[index])).text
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
  const isUsual = include.args === true && include.result && !include.classInstance
  if (!isUsual || limits.length < LONGEST_NUMBER || limits.depth === 0) return undefined
  // `join` gives flat strings, which spares each line the work of flattening them again.
  const [start, done] = ['', ' -> done'].map((operation) =>
    [escapeControls(title), operation, '. Args: ['].join(''),
  )

  return (call) => {
    const { rules, hasEnded } = call
    if (call.phase === 'error') return write(call)
    const args = plan.showArgs === showArgs ? call.args : plan.showArgs(call.args)
    const list = (call.argsText = (!hidesTexts(rules) && call.argsText) || quickList(args, rules))
    const result =
      hasEnded && list !== undefined
        ? call.value === undefined
          ? 'undefined'
          : quickText(call.value, rules)
        : ''
    let line: string
    if (list === undefined || result === undefined)
      line = (hasEnded ? done : start) + restOfLine(call, args as unknown[])
    else line = hasEnded ? done + list + ']. Res: ' + result + '.' : start + list + '].'
    catchRejection(config, log(line))
  }
}
