// class-logger's line. The part `formatters` makes the same line from methods that a subclass can override.
import type { LoggedCall } from '../call/call'
import type { ResolvedConfig } from '../config/types'
import type { StartAndEnd } from '../output-types'
import { isObject } from '../values/objects'
import { Reader } from '../values/reader'
import { cut, escapeControls } from '../values/text'
import { catchRejection } from '../writing'
import { afterArguments, argumentsText, type Join, type Print } from './argument-list'
import { isUnchanged } from './unchanged'
import { instanceText, isPlainData, valueText } from './value-text'

/** Reads a choice that may differ between start and end. */
export const chosen = (choice: boolean | StartAndEnd, isEnd: boolean): boolean =>
  typeof choice === 'boolean' ? choice : choice[isEnd ? 'end' : 'start']

/** `Cats.eat`, or the name alone where there is no class. */
export const titleOf = (className: string, name: string | symbol): string =>
  (className && className + '.') + String(name)

/** The fixed texts of one kind of line: `Cats.eat -> done. Args: [` and `]. Res: `. None follows a value that is not shown. */
interface Pieces {
  start: string
  afterArgs: string | false
  afterInstance: string | false
  hasResult: boolean
}

/** Those of a plan's start, done and error lines. */
export type Layout = [start: Pieces, done: Pieces, error: Pieces]

/** Makes them. */
export const layoutOf = (title: string, { include, limits }: ResolvedConfig): Layout =>
  ['', ' -> done', ' -> error'].map((operation): Pieces => {
    const hasArgs = chosen(include.args, !!operation)
    const hasInstance = chosen(include.classInstance, !!operation)
    const hasResult = !!operation && include.result
    const toResult = hasResult ? '. Res: ' : '.'
    const toInstance = hasInstance ? '. Class instance: ' : toResult
    const toArgs = hasArgs ? '. Args: ' + cut('[', limits.length) : toInstance
    return {
      // `join` makes one string. With `+`, the engine would put its parts together again for each line.
      start: [escapeControls(title), operation, toArgs].join(''),
      afterArgs: hasArgs && ']' + toInstance,
      afterInstance: hasInstance && toResult,
      hasResult,
    }
  }) as Layout

/** Prints a call's arguments. The end line keeps the text, if the reader can tell by then that nothing has changed. */
function printArguments(call: LoggedCall, reader: Reader, join: Join | undefined): string {
  // Under `passive`, the comparison might run a getter. A request gains its body at the end.
  reader.isRecording = !call.hasEnded && !reader.rules.passive && !call.plan.site.traits.kind
  call.argsText = argumentsText(call.showArgs(), reader, valueText, join)
  if (reader.isRecording) call.reader = reader
  reader.isRecording = false
  return call.argsText
}

const receiverText: Print = (receiver, reader) =>
  isObject(receiver) ? instanceText((reader.receiver = receiver), reader, valueText, isPlainData) : 'N/A'

/** Prints a value with all the room. */
function printWhole(value: unknown, reader: Reader, print: Print): string {
  const { length } = reader.rules
  reader.room = length
  return cut(print(value, reader), length)
}

/** The line of a call's present phase. */
export function lineOf(call: LoggedCall, joinArgs?: Join): string {
  const { plan, phase, hasEnded, receiver, rules } = call
  const { start, afterArgs, afterInstance, hasResult } =
    plan.layout[hasEnded ? (phase === 'done' ? 1 : 2) : 0]
  const isKept = call.reader?.rules === rules && isUnchanged(call.reader.lastRecorded)
  const reader = isKept ? call.reader! : new Reader(rules)
  let line = start
  if (afterArgs) {
    const text = isKept ? call.argsText : printArguments(call, reader, joinArgs)
    line += text + afterArguments(text, reader, afterArgs)
  }
  if (afterInstance) line += printWhole(receiver, reader, receiverText) + afterInstance
  if (hasResult) line += printWhole(call.value, reader, valueText) + '.'
  return line
}

/** Writes a call's line, to `log` or `logError`. */
export function writeLine(
  { phase, plan: { config } }: Pick<LoggedCall, 'phase' | 'plan'>,
  line: string,
): void {
  const log = phase === 'error' ? config.logError : config.log
  catchRejection(config, log(line))
}
