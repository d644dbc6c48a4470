// The shortest way to the default formatter's line: for the default `include`, and short primitives alone.
import type { Call } from '../call/call'
import type { Plan } from '../site/plan'
import { escapeControls } from '../values/text'
import { isUntouched } from './untouched'

/** A site's start line and done line, up to the first argument. */
export interface Openings {
  start: string
  done: string
}

/** Makes them once, or not at all where the plan asks for more than this shortcut does. */
export function openingsFor({
  title,
  config: { include },
  isOn,
  isTimed,
  hidesArgs,
}: Plan): Openings | undefined {
  const isUsual = include.args === true && include.result && include.start !== false
  if (!isUsual || include.classInstance || include.argNames || !isOn || isTimed || hidesArgs) return undefined
  // `join` gives flat strings, which spares each line the work of flattening them again.
  const opening = (operation: string): string => [escapeControls(title), operation, '. Args: ['].join('')
  return { start: opening(''), done: opening(' -> done') }
}

function primitiveText(value: unknown, room: number): string | undefined {
  if (typeof value === 'string') return value.length > room ? undefined : escapeControls(value)
  return typeof value === 'number' || typeof value === 'boolean' || value == null ? `${value}` : undefined
}

/** A start line or a construct line, if the shortcut can make it. */
export function primitiveStart(call: Call, opening: string): string | undefined {
  const { args } = call
  const { formatter, limits } = call.plan.config
  const room = limits.length - 2
  let text = ''
  for (let index = 0; index < args.length; index++) {
    const item = primitiveText(args[index], room)
    if (item === undefined || text.length > room) return undefined
    text = index ? text + ', ' + item : item
  }
  if (text.length > room || !isUntouched(formatter)) return undefined
  // Primitives cannot change, so the done line takes their text from here.
  return opening + (call.argsText = text + '].')
}

/** A done line, if the shortcut can make it. */
export function primitiveDone(call: Call, opening: string, result: unknown): string | undefined {
  const { formatter, limits } = call.plan.config
  const text = call.argsText === undefined ? undefined : primitiveText(result, limits.length)
  if (text === undefined || text.length > limits.length || !isUntouched(formatter)) return undefined
  return opening + call.argsText + ' Res: ' + text + '.'
}
