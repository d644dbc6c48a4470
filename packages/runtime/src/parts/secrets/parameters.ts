// Which arguments are secret by their names. docs/compiled-format.md has the grammar of the compiler's description.
import type { Arguments } from '../../core'
import type { Holds } from './credentials'
import type { Secrets } from './names'
import { isNamedBefore } from './pairs'

/** The arguments from one position to another have a secret name. */
interface SecretRange {
  from: number
  to: number
  onlyIf: Holds | undefined
}

/** Tells whether the argument at a position is hidden. */
export type HidesArgument = (args: Arguments, index: number) => boolean

function secretRanges(params: string[], secrets: Secrets): SecretRange[] {
  return params.flatMap((param, index) =>
    param.split('|').flatMap((alias) => {
      const [, position, dots, name] = /^(?:(\d+):)?(\.*)(.*)/.exec(alias)!
      if (!name || !secrets.isSecret!(name)) return []
      const from = +(position ?? index)
      // The aliases of a rest hide all of it, unless they have a position.
      const isRest = position ? dots : /(^|\|)\./.test(param)
      // A pattern's name stands for a part of the argument, and which part is not known here.
      const isPart = params[from]?.split('|')[0] === ''
      return [{ from, to: isRest ? Infinity : from, onlyIf: isPart ? undefined : secrets.onlyIf?.(name) }]
    }),
  )
}

/** Makes that test. An argument is also hidden by the one before it, as in `set('password', x)`. */
export function argumentTest(params: string[], secrets: Secrets): HidesArgument {
  const ranges = secretRanges(params, secrets)
  const isByName: HidesArgument = (args, index) =>
    ranges.some(({ from, to, onlyIf }) => index >= from && index <= to && (!onlyIf || onlyIf(args[index])))
  return (args, index) =>
    isByName(args, index) ||
    (index > 0 && isNamedBefore(args[index - 1], args[index], secrets) && !isByName(args, index - 1))
}
