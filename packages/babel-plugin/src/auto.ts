// Loads no Babel, so that a build step can ask it about a file before it loads any.
import { faultOf, matcherOf, negatedBy, realPathOf } from './globs'

/** Which files `auto` takes, and what in them. */
export interface AutoOptions {
  /** Globs from the root. A folder stands for all that it holds, and a leading `!` negates. Default: every file. */
  include?: string[] | undefined
  /** Globs from the root, which overrule `include`. */
  exclude?: string[] | undefined
  /**
   * `true` also logs each function that is declared, or given to a `const`, at the top of a file. `'all'` logs every
   * function that can be given a name. Default: `false`.
   */
  functions?: boolean | 'all' | undefined
}

/** Tells whether `auto` takes a file, given its path from the root with forward slashes. */
export type IsAuto = (file: string | undefined) => boolean

/** What the option `auto` says beyond on or off. */
export const autoOptionsOf = (auto: boolean | AutoOptions | undefined): AutoOptions =>
  typeof auto === 'object' ? auto : {}

/** Tells whether a list takes a file by one of its paths. Where all its globs negate, it takes all the rest. */
function listTest(name: string, globs: string[], root: string): (paths: string[]) => boolean {
  for (const glob of globs) {
    const fault = faultOf(glob, root)
    if (fault)
      throw new Error(`logweave: "${glob}" in the plugin option "auto.${name}" cannot be obeyed: ${fault}.`)
  }
  const taken = globs.filter((glob) => negatedBy(glob) === undefined)
  const isTaken = globs.length > 0 && taken.length === 0 ? () => true : matcherOf(taken, root)
  const isLeftOut = matcherOf(
    globs.flatMap((glob) => negatedBy(glob) ?? []),
    root,
  )
  return (paths) => paths.some(isTaken) && !paths.some(isLeftOut)
}

function createAutoTest(auto: AutoOptions, root: string): IsAuto {
  const isIncluded = auto.include && listTest('include', auto.include, root)
  const isExcluded = auto.exclude && listTest('exclude', auto.exclude, root)
  return (file) => {
    if (file === undefined || !(isIncluded || isExcluded)) return !isIncluded
    const paths = [file, realPathOf(file, root)]
    return (isIncluded?.(paths) ?? true) && !isExcluded?.(paths)
  }
}

const tests = new WeakMap<object, { root: string; isAuto: IsAuto }>()

/**
 * The test for the option `auto`. It is made once for all the files of a build.
 * @throws Where a glob cannot be obeyed.
 */
export function autoTestOf(auto: boolean | AutoOptions, root: string): IsAuto {
  if (typeof auto === 'boolean') return () => auto
  if (tests.get(auto)?.root !== root) tests.set(auto, { root, isAuto: createAutoTest(auto, root) })
  return tests.get(auto)!.isAuto
}
