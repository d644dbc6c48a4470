// The shortest way to the default formatter's line: for the default `include`, and short primitives alone.
import { redactText } from '../values/secrets-in-text'
import { escapeControls } from '../values/text'
import type { Rules } from '../values/walk'
import type { Subject } from './moment'

/** A site's start line and done line, up to the first argument. */
export interface Openings {
  start: string
  done: string
}

/** Makes them once, or not at all where the config asks for more than this shortcut does. */
export function openingsFor({ title, config: { include } }: Subject): Openings | undefined {
  const isUsual = include.args === true && include.result && include.start !== false
  if (!isUsual || include.classInstance || include.argNames) return undefined
  // `join` gives flat strings, which spares each line the work of flattening them again.
  const opening = (operation: string): string => [escapeControls(title), operation, '. Args: ['].join('')
  return { start: opening(''), done: opening(' -> done') }
}

/** A primitive as a line shows it, unless the limit would cut it. */
export function primitiveText(value: unknown, { length, secrets }: Rules): string | undefined {
  let text: string
  if (typeof value === 'string' && value.length <= length)
    text = escapeControls(secrets ? redactText(value, secrets.isSecret!) : value)
  else if (typeof value === 'number' || typeof value === 'boolean' || value == null) text = `${value}`
  else return undefined
  return text.length > length ? undefined : text
}

/** The rest of a start line, if all the arguments are primitives and fit together. */
export function primitiveArguments(args: ArrayLike<unknown>, rules: Rules): string | undefined {
  let text = ''
  for (let index = 0; index < args.length && text.length < rules.length; index++) {
    const item = primitiveText(args[index], rules)
    if (item === undefined) return undefined
    text = index ? text + ', ' + item : item
  }
  return text.length + 2 > rules.length ? undefined : text + '].'
}
