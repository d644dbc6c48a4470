// A shortcut to the default formatter's line, for primitives and plain objects. It redacts as it prints, where
// a formatter has to be given a copy.
import type { Call } from '../call/call'
import { jsonText } from '../values/json-text'
import { isObject, kindOf, prototypeOf } from '../values/kind'
import { cut, escapeControls } from '../values/text'
import { type Visit, Walk } from '../values/walk'
import { chosen } from './arguments'
import { durationText } from './formatter'
import { isUntouched } from './untouched'

const isData = (value: unknown): boolean =>
  isObject(value)
    ? prototypeOf(value) === Object.prototype && kindOf(value) === 'Object'
    : typeof value !== 'function'

const dataText = (walk: Walk, value: unknown): string =>
  isObject(value) ? `${jsonText(walk, value)}` : escapeControls(walk.fit(String(value)))

/** A start line or a done line, if the shortcut can make it. */
export function dataLine(
  call: Call,
  isEnd: boolean,
  result: unknown,
  durationMs?: number,
): string | undefined {
  const { config, isSecret, title } = call.plan
  const { formatter, include, limits } = config
  const args = chosen(include.args, isEnd ? 'end' : 'start') ? call.argList() : undefined
  // All are looked at before any is read, so that the formatter does not read one again.
  const isSimple =
    !include.classInstance && !include.argNames && isData(result) && (!args || args.every(isData))
  if (!isSimple || !isUntouched(formatter)) return undefined

  let line = escapeControls(title) + (isEnd ? ' -> done' : '')
  let resultText: string | undefined
  if (args) {
    const walk = new Walk(limits, isSecret)
    let text = '['
    const add: Visit = (arg, index) => {
      const argText = dataText(walk, arg)
      // A method that gives its argument back, as `save` does, is spared a third of its work.
      if (arg === result && walk.room >= 0) resultText = argText
      text += (index ? ', ' : '') + argText
    }
    walk.eachItem(args, add, Infinity)
    line += '. Args: ' + cut(text + ']', limits.length)
  }
  if (isEnd && include.result)
    line += '. Res: ' + cut(resultText ?? dataText(new Walk(limits, isSecret), result), limits.length)
  return line + durationText(durationMs) + '.'
}
