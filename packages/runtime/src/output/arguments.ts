import type { StartAndEnd } from '../config/types'
import { CUT } from '../values/text'
import type { Walk } from '../values/walk'

/** Reads a choice that may differ between start and end. */
export const chosen = (choice: boolean | StartAndEnd, moment: keyof StartAndEnd): boolean =>
  typeof choice === 'boolean' ? choice : choice[moment]

/** Visits each argument with its parameter's name, if it has one. A rest parameter gets its arguments as one. */
export function eachNamedArgument(
  walk: Walk,
  args: unknown[],
  names: string[],
  visit: (value: unknown, name: string | undefined, index: number) => void,
): void {
  for (let index = 0; index < args.length; index++) {
    const name: string | undefined = names[index]
    if (walk.room-- < 0) return visit(CUT, CUT, index)
    if (name?.[0] === '.') return visit(args.slice(index), name.slice(3), index)
    visit(args[index], name, index)
  }
}
