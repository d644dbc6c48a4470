import { compose, inlineComment, splitInlineMap } from '../source-maps'
import type { Woven } from '../weave'

/** Whether a file that the compiler writes is code or the map of code, as opposed to declarations. */
export const isCodeOutput = (name: string): boolean => /\.(?:[cm]?js|jsx)(?:\.map)?$/.test(name)

/** An output of the woven text, with its source map leading to the user's file. */
export function towardsOriginal(name: string, text: string, { map: woven }: Woven): string {
  if (name.endsWith('.map')) return JSON.stringify(compose(text, woven))
  const { code, map } = splitInlineMap(text)
  return map ? code + inlineComment(compose(map, woven)) : text
}
