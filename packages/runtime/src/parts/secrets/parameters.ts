// Which arguments are secret by their names. docs/compiled-format.md has the grammar of the compiler's description.
import type { Arguments } from '../../core'
import type { Holds } from './credentials'
import type { Secrets } from './names'
import { isNamedBefore } from './pairs'

/** The arguments from one position to another have a secret name. */
export interface SecretRange {
  from: number
  to: number
  onlyIf: Holds | undefined
}

/** Those of one function. */
export const secretRanges = (params: string[], secrets: Secrets): SecretRange[] =>
  params.flatMap((param, index) =>
    param.split('|').flatMap((alias) => {
      const [, position, dots, name] = /^(?:(\d+):)?(\.*)(.*)/.exec(alias)!
      if (!name || !secrets.isSecret?.(name)) return []
      const from = +(position ?? index)
      // The aliases of a rest hide all of it, unless they have a position.
      const isRest = position ? dots : /(^|\|)\./.test(param)
      // A pattern's name stands for a part of the argument, and which part is not known here.
      const isPart = params[from]?.split('|')[0] === ''
      return [{ from, to: isRest ? Infinity : from, onlyIf: isPart ? undefined : secrets.onlyIf?.(name) }]
    }),
  )

/** What one function's arguments are judged by. */
interface Judged {
  ranges: SecretRange[]
  secrets: Secrets
}

function isNamed(ranges: SecretRange[], args: Arguments, index: number): boolean {
  for (const { from, to, onlyIf } of ranges)
    if (index >= from && index <= to && (!onlyIf || onlyIf(args[index]))) return true
  return false
}

/** Whether an argument is hidden: by its name, or by the argument before it, as in `set('password', x)`. */
export const hidesArgument = ({ ranges, secrets }: Judged, args: Arguments, index: number): boolean =>
  isNamed(ranges, args, index) ||
  (index > 0 && isNamedBefore(args[index - 1], args[index], secrets) && !isNamed(ranges, args, index - 1))
