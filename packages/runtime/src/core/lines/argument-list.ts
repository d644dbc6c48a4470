import type { Reader } from '../values/reader'
import { fairShare } from '../values/shares'
import { cut } from '../values/text'

/** Gives the text of a value inside another. */
export type Print = (value: unknown, reader: Reader) => string

/** `[a, b]` */
export const listText = (texts: unknown[]): string => `[${texts.join(', ')}]`

/** Puts the texts of arguments together, with their names. Those count towards the limit too. */
export type Join = (texts: string[]) => string

/** Prints each argument with all the room. Then they share the limit on length with the brackets that go around them. */
export function argumentsText(args: ArrayLike<unknown>, reader: Reader, print: Print, join?: Join): string {
  const { length } = reader.rules
  // No more than `length` could be shown, even with one character each.
  const texts: string[] = Array(Math.min(args.length, length))
  // For a few texts, an array's `join` takes several times as long as this.
  let list = ''
  for (let index = 0; index < texts.length; index++) {
    reader.room = length
    const text = (texts[index] = print(args[index], reader))
    list = index ? list + ', ' + text : text
  }
  if (join) list = join(texts)
  return list.length + 2 > length ? sharing(length - 2, list, texts, join) : list
}

/** A list that is too long, with its texts cut so that each has a fair share of the room. */
function sharing(room: number, list: string, texts: string[], join: Join = (all) => all.join(', ')): string {
  const share = fairShare(
    texts.map((text) => text.length),
    list.length - room,
  )
  return cut(join(texts.map((text) => cut(text, share))), room)
}
