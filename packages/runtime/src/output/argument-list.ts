import { fairShare } from '../values/shares'
import { cut } from '../values/text'
import type { Walk } from '../values/walk'

/**
 * Prints the arguments of a line, which share the limit on length. `join` makes the list from their texts, so that
 * names and brackets count too.
 */
export function argumentsText(
  walk: Walk,
  args: unknown[],
  print: (value: unknown) => string,
  join: (texts: string[]) => string,
): string {
  const { length } = walk.rules
  // No more than this could be shown, even with one character each.
  const texts = (args.length > length ? args.slice(0, length) : args).map((arg) => {
    walk.room = length
    return `${print(arg)}`
  })
  const whole = join(texts)
  if (whole.length <= length) return whole
  const share = fairShare(
    texts.map((text) => text.length),
    whole.length - length,
  )
  return join(texts.map((text) => cut(text, share)))
}

/** `[a, b]` */
export function listText(texts: string[]): string {
  // For a few short items, `join` takes several times as long.
  let text = '['
  for (let index = 0; index < texts.length; index++) text += index ? ', ' + texts[index] : texts[index]
  return text + ']'
}
