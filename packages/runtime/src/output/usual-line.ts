// The one shortcut: the default formatter's line under the default `include`, made without its data and its parts.
import { escapeControls, NEEDS_ESCAPE_OR_MARK } from '../values/text'
import { commaText, listText, sharedText } from './argument-list'
import type { Subject } from './moment'

/** A site's start line and done line, up to the first argument. */
export interface Openings {
  start: string
  done: string
}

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
export function usualText(value: unknown, { config, rules }: Subject): string {
  if (typeof value === 'number') return `${value}`
  const isHarmless =
    typeof value === 'string' && value.length <= rules.length && !NEEDS_ESCAPE_OR_MARK.test(value)
  return isHarmless ? value : (config.formatter as any).valueToString(value)
}

/** The arguments, if none is an object or a function and they fit. Their text is the same at the end of the call. */
export function lastingArguments(args: ArrayLike<unknown>, subject: Subject): string | undefined {
  let text = ''
  for (let index = 0; index < args.length; index++) {
    const arg = args[index]
    if (typeof arg === 'object' || typeof arg === 'function') return undefined
    text = index ? text + ', ' + usualText(arg, subject) : usualText(arg, subject)
    if (text.length + 2 > subject.rules.length) return undefined
  }
  return text
}

/** The rest of a line, for any arguments. */
export function usualRest(
  args: ArrayLike<unknown>,
  subject: Subject,
  isDone?: boolean,
  result?: unknown,
): string {
  const { length } = subject.rules
  const texts: string[] = []
  let resultText: string | undefined
  for (let index = 0; index < args.length && index < length; index++) {
    texts.push(usualText(args[index], subject))
    // A method that gives its argument back, as `save` does, is spared a third of its work.
    if (args[index] === result) resultText = texts[index]
  }
  const list = commaText(texts)
  const ending = isDone ? '. Res: ' + (resultText ?? usualText(result, subject)) + '.' : '.'
  return list.length + 2 > length
    ? sharedText(texts, length, listText).slice(1) + ending
    : list + ']' + ending
}
