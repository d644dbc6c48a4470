// class-logger's line. The part `formatters` makes the same line from methods that a subclass can override.
import type { LoggedCall } from '../call/call'
import type { StartAndEnd } from '../output-types'
import { isPlain } from '../values/inspect'
import { isObject } from '../values/objects'
import { Reader } from '../values/reader'
import { cut, escapeControls } from '../values/text'
import { catchRejection } from '../writing'
import { argumentsText, type Join, listText } from './argument-list'
import { instanceText, printerFor } from './value-text'

/** Reads a choice that may differ between start and end. */
export const chosen = (choice: boolean | StartAndEnd, isEnd: boolean): boolean =>
  typeof choice === 'boolean' ? choice : choice[isEnd ? 'end' : 'start']

/** `Cats.eat`, or the name alone where there is no class. */
export const titleOf = (className: string, name: string | symbol): string =>
  (className && className + '.') + String(name)

/** Writes the line of a call's present phase, to `log` or `logError`. `more` goes at its end. */
export function writeLine(
  { plan, phase, hasEnded, args, receiver, value, rules }: LoggedCall,
  joinArgs: Join = listText,
  more = '',
): void {
  const { config } = plan
  const { include } = config
  const reader = new Reader(rules)
  const print = printerFor(reader)
  let line = escapeControls(plan.title) + (hasEnded ? ` -> ${phase}` : '')
  function add(label: string, text: () => string): void {
    reader.room = rules.length
    line += `. ${label}: ${cut(text(), rules.length)}`
  }
  if (chosen(include.args, hasEnded))
    add('Args', () => argumentsText(reader, plan.showArgs(args), print, joinArgs))
  if (chosen(include.classInstance, hasEnded))
    add('Class instance', () => (isObject(receiver) ? instanceText(reader, receiver, print, isPlain) : 'N/A'))
  if (hasEnded && include.result) add('Res', () => print(value))
  const log = phase === 'error' ? config.logError : config.log
  catchRejection(config, log(line + more + '.'))
}
