// Reads the compiler's description of a function's parameters. docs/compiled-format.md has its grammar.
import type { Parameters } from '../call/plan'
import type { Holds } from '../values/secrets/credentials'
import type { Secrets } from '../values/secrets/names'
import { REDACTED } from '../values/text'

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

/** Works out which arguments are shown, under the secret names and `include.onlyArgs`. */
export function readParameters(params: string[], secrets?: Secrets, only?: readonly string[]): Parameters {
  const names = params.map((param) => param.split('|')[0])
  const ranges = secrets ? secretRanges(params, secrets) : []
  const isPicked = (name = ''): boolean => !only || only.includes(name.replace('...', ''))
  const rest = names.find((name) => name[0] === '.')
  const hides = (index: number, value: unknown): boolean =>
    ranges.some(({ from, to, onlyIf }) => index >= from && index <= to && (!onlyIf || onlyIf(value)))
  return {
    names: names.filter((name) => isPicked(name)),
    isSelective: !!only || ranges.length > 0,
    hides,
    show(args, areReal) {
      const shown: unknown[] = []
      for (let index = 0; index < args.length; index++) {
        if (only && !isPicked(names[index] ?? rest)) continue
        shown.push(ranges.length > 0 && !areReal && hides(index, args[index]) ? REDACTED : args[index])
      }
      return shown
    },
  }
}
