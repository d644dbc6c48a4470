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

/** The secret parameters of one function. */
export class SecretParameters {
  private readonly ranges: SecretRange[]
  readonly hasSecretName: boolean

  constructor(
    params: string[],
    private readonly secrets: Secrets,
  ) {
    this.ranges = secretRanges(params, secrets)
    this.hasSecretName = this.ranges.length > 0
  }

  /** Whether an argument is hidden: by its name, or by the argument before it, as in `set('password', x)`. */
  hides(args: Arguments, index: number): boolean {
    if (this.isNamed(args, index)) return true
    return (
      index > 0 && isNamedBefore(args[index - 1], args[index], this.secrets) && !this.isNamed(args, index - 1)
    )
  }

  hidesAny(args: Arguments): boolean {
    for (let index = 0; index < args.length; index++) if (this.hides(args, index)) return true
    return false
  }

  private isNamed(args: Arguments, index: number): boolean {
    for (const { from, to, onlyIf } of this.ranges)
      if (index >= from && index <= to && (!onlyIf || onlyIf(args[index]))) return true
    return false
  }
}
