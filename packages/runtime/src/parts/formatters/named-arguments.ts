import { listText } from '../../core'

/** The texts of arguments, each after its parameter's name if it has one. A rest parameter's are one list. */
export function withNames(texts: string[], names: string[], tie: string): string[] {
  const rest = names.findIndex((name) => name[0] === '.')
  const hasRest = rest >= 0 && rest < texts.length
  return (hasRest ? [...texts.slice(0, rest), listText(texts.slice(rest))] : texts).map((text, index) => {
    const name = names[index]?.replace('...', '')
    return name ? name + tie + text : text
  })
}
