import type { Reader } from '../values/reader'
import { fairShare } from '../values/shares'
import { cut } from '../values/text'

/** Gives the text of a value inside another. */
export type Print = (value: unknown, reader: Reader) => string

/** `[a, b]` */
export const listText = (texts: unknown[]): string => `[${texts.join(', ')}]`

/** Puts the texts of arguments together, with their names. Those count towards the limit too. */
export type Join = (texts: string[]) => string

/**
 * `milk, 2`: prints each argument with all the room. Then they share the limit on length with the brackets that go
 * around them. Where a cut has to take the closing one's place, the text is longer than `length - 2`.
 */
export function argumentsText(args: ArrayLike<unknown>, reader: Reader, print: Print, join?: Join): string {
  const { length } = reader.rules
  // No more than `length` could be shown, even with one character each.
  const texts: string[] = Array(args.length < length ? args.length : length)
  // For a few texts, an array's `join` takes several times as long as this.
  let list = ''
  for (let index = 0; index < texts.length; index++) {
    reader.room = length
    const text = (texts[index] = print(args[index], reader))
    list = index ? list + ', ' + text : text
  }
  if (join) list = join(texts)
  if (list.length <= length - 2) return list
  const share = fairShare(
    texts.map((text) => text.length),
    list.length + 2 - length,
  )
  const shares = texts.map((text) => cut(text, share))
  return cut(`[${join?.(shares) ?? shares.join(', ')}]`, length).replace(/^.|]$/g, '')
}

/** What follows that text: `closing`, which begins with the bracket, or else the rest of it. */
export const afterArguments = (text: string, reader: Reader, closing: string): string =>
  text.length > reader.rules.length - 2 ? closing.slice(1) : closing
