import type { Reader } from '../values/reader'
import { fairShare } from '../values/shares'
import { cut } from '../values/text'

/** `[a, b]`. For a few texts, `join` takes several times as long. */
export const listText = (texts: unknown[]): string =>
  `[${texts.reduce((list, text, index) => (index ? list + ', ' : '') + (text ?? ''), '')}]`

/** Makes the list of some texts. Its names and brackets count towards the limit too. */
export type Join = (texts: string[]) => string

/** The list of a line's arguments, which share the limit on length. */
export function sharedText(texts: string[], length: number, join: Join): string {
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
  reader: Reader,
  args: unknown[],
  print: (value: unknown) => string,
  join: Join,
): string {
  const { length } = reader.rules
  // No more than this could be shown, even with one character each.
  const texts = args.slice(0, length).map((arg) => {
    reader.room = length
    return print(arg)
  })
  return sharedText(texts, length, join)
}
