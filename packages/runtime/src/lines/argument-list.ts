import { fairShare } from '../values/shares'
import { cut, REDACTED } from '../values/text'
import type { Walk } from '../values/walk'

/**
 * The list of a line's arguments, which share the limit on length. `join` makes it from their texts, so that names and
 * brackets count too.
 */
export function sharedText(texts: string[], length: number, join: (texts: string[]) => string): string {
  const whole = join(texts)
  if (whole.length <= length) return whole
  const share = fairShare(
    texts.map((text) => text.length),
    whole.length - length,
  )
  return cut(join(texts.map((text) => cut(text, share))), length)
}

/** Prints each argument with all the room, and then the list. */
export function argumentsText(
  walk: Walk,
  args: unknown[],
  print: (value: unknown) => string,
  join: (texts: string[]) => string,
): string {
  const { length, hiddenArgs } = walk.rules
  // No more than this could be shown, even with one character each.
  const texts = (args.length > length ? args.slice(0, length) : args).map((arg) => {
    walk.room = length
    return `${print(hiddenArgs?.includes(arg) ? REDACTED : arg)}`
  })
  return sharedText(texts, length, join)
}

/** `a, b`. For a few short items, `join` takes several times as long. */
export function commaText(texts: string[]): string {
  let text = ''
  for (let index = 0; index < texts.length; index++) text = index ? text + ', ' + texts[index] : texts[index]
  return text
}

/** `[a, b]` */
export const listText = (texts: string[]): string => '[' + commaText(texts) + ']'
