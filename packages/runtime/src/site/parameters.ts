// Reads the compiler's description of a function's parameters. docs/compiled-format.md has its grammar.
import type { Arguments } from '../call/plan'
import type { IsSecret } from '../values/secrets'
import { REDACTED } from '../values/text'

/** Which arguments of a site are shown, and under which names. */
export interface Parameters {
  names: string[]
  /** Whether some argument is hidden or left out. */
  isSelective: boolean
  show(args: Arguments): unknown[]
}

/** Works that out, under a `redact` list and `include.onlyArgs`. */
export function readParameters(params: string[], isSecret?: IsSecret, only?: readonly string[]): Parameters {
  const names = params.map((param) => param.split('|')[0])
  const hidden = params.flatMap((param, index) =>
    param.split('|').flatMap((alias) => {
      const [, position, dots, name] = /^(?:(\d+):)?(\.*)(.*)/.exec(alias)!
      const from = +(position ?? index)
      // The aliases of a rest hide all of it, unless they have a position.
      const isRest = position ? dots : /(^|\|)\./.test(param)
      return name && isSecret?.(name) ? [[from, isRest ? Infinity : from]] : []
    }),
  )
  const isPicked = (name = ''): boolean => !only || only.includes(name.replace('...', ''))
  const rest = names.find((name) => name[0] === '.')
  return {
    names: names.filter((name) => isPicked(name)),
    isSelective: !!only || hidden.length > 0,
    show(args) {
      const shown: unknown[] = []
      for (let index = 0; index < args.length; index++) {
        if (only && !isPicked(names[index] ?? rest)) continue
        shown.push(
          hidden.length && hidden.some(([from, to]) => index >= from && index <= to) ? REDACTED : args[index],
        )
      }
      return shown
    },
  }
}
