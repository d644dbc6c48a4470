// A shortcut: the default formatter's line under the default `include`, made without its data and its parts.
import type { Subject } from '../output/moment'
import { isPlain, tagOf } from '../values/inspect'
import { jsonText } from '../values/json-text'
import { isObject } from '../values/objects'
import { visit } from '../values/reading'
import { escapeControls, NEEDS_ESCAPE } from '../values/text'
import type { Rules } from '../values/walk'
import { commaText, listText, sharedText } from './argument-list'
import { walking } from './current-walk'
import { instancePrinter, type ValueMethods } from './formatter'

/** A site's start line and done line, up to the first argument. */
export interface Openings {
  start: string
  done: string
}

type Arguments = ArrayLike<unknown>

/** No number's text is longer. */
const LONGEST_NUMBER = 25

/** Makes them once, or not at all where the config asks for more than this shortcut does. */
export function openingsFor({ title, rules, config: { include } }: Subject): Openings | undefined {
  const isUsual = include.args === true && include.result && include.start !== false
  if (!isUsual || include.classInstance || include.argNames || rules.length < LONGEST_NUMBER) return undefined
  // `join` gives flat strings, which spares each line the work of flattening them again.
  const opening = (operation: string): string => [escapeControls(title), operation, '. Args: ['].join('')
  return { start: opening(''), done: opening(' -> done') }
}

/** One value. The formatter prints all but numbers and harmless strings. */
function usualText(value: unknown, { config }: Subject, rules: Rules): string {
  if (typeof value === 'number') return `${value}`
  const isWhole = typeof value === 'string' && value.length <= rules.length && rules.hidden === undefined
  if (isWhole && !(rules.secrets?.needsCare ?? NEEDS_ESCAPE).test(value)) return value
  const formatter = config.formatter as unknown as ValueMethods
  return isObject(value) && rules.depth > 0 ? objectText(value, formatter) : formatter.valueToString(value)
}

/** Goes straight to the printer that the formatter would come to, for data and ordinary instances. */
function objectText(value: object, formatter: ValueMethods): string {
  if (tagOf(value) !== 'Object') return formatter.valueToString(value)
  if (isPlain(value)) return walking((walk) => `${jsonText(walk, value, '')}`)
  return walking((walk) => visit(walk, value, undefined, instancePrinter(formatter)))
}

/** The arguments, if none is an object or a function and they fit. Their text is the same at the end of the call. */
export function lastingArguments(args: Arguments, subject: Subject, rules: Rules): string | undefined {
  let text = ''
  for (let index = 0; index < args.length; index++) {
    const arg = args[index]
    if (typeof arg === 'object' || typeof arg === 'function') return undefined
    text = index ? text + ', ' + usualText(arg, subject, rules) : usualText(arg, subject, rules)
    if (text.length + 2 > rules.length) return undefined
  }
  return text
}

/** The rest of a line, for any arguments. */
function usualRest(
  args: Arguments,
  subject: Subject,
  rules: Rules,
  isDone?: boolean,
  result?: unknown,
): string {
  const { length } = rules
  const texts: string[] = []
  let resultText: string | undefined
  for (let index = 0; index < args.length && index < length; index++) {
    texts.push(usualText(args[index], subject, rules))
    // A method that gives its argument back, as `save` does, is spared a third of its work.
    if (args[index] === result) resultText = texts[index]
  }
  const list = commaText(texts)
  const ending = isDone ? '. Res: ' + (resultText ?? usualText(result, subject, rules)) + '.' : '.'
  return list.length + 2 > length
    ? sharedText(texts, length, listText).slice(1) + ending
    : list + ']' + ending
}

/** A start line. `lasting` is what `lastingArguments` gave. */
export const startLine = (
  { start }: Openings,
  args: Arguments,
  lasting: string | undefined,
  subject: Subject,
  rules: Rules,
): string => (lasting === undefined ? start + usualRest(args, subject, rules) : start + lasting + '].')

/** A done line. */
export const doneLine = (
  { done }: Openings,
  args: Arguments,
  lasting: string | undefined,
  result: unknown,
  subject: Subject,
  rules: Rules,
): string =>
  lasting === undefined
    ? done + usualRest(args, subject, rules, true, result)
    : done + lasting + ']. Res: ' + usualText(result, subject, rules) + '.'
