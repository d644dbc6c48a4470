// Loads no Babel, so that a build step can ask it about a file before it loads any.
import picomatch from 'picomatch'

/** Which files `auto` takes, and what in them. */
export interface AutoOptions {
  /** Globs from the root. A folder stands for all that it holds. Default: every file. */
  include?: string[]
  /** Globs from the root, which overrule `include`. */
  exclude?: string[]
  /**
   * `true` also logs each function that is declared, or given to a `const`, at the top of a file. `'all'` logs every
   * function that can be given a name. Default: `false`.
   */
  functions?: boolean | 'all'
}

/** Tells whether `auto` takes a file, given its path from the root with forward slashes. */
export type IsAuto = (file: string | undefined) => boolean

/** Tells whether one of the globs matches a file, or a folder that holds it. */
export function matcherOf(globs: string[]): (file: string) => boolean {
  const [matches, matchesAnywhere, matchesPackage] = [/^/, /^\*\*/, /^(?:\.\/)?node_modules\//].map((kind) =>
    picomatch(
      globs
        .filter((glob) => kind.test(glob))
        .flatMap((glob) => [glob, glob.endsWith('/') ? `${glob}**` : `${glob}/**`]),
      { dot: true },
    ),
  )
  return (file) =>
    matches(file) ||
    // By itself, `**` does not cross `..`.
    (file.startsWith('../') && matchesAnywhere(file.replace(/^(?:\.\.\/)+/, ''))) ||
    // A package may be hoisted, or lie in pnpm's store.
    (file.includes('/node_modules/') && matchesPackage(file.slice(file.lastIndexOf('/node_modules/') + 1)))
}

/** Makes the test for the option `auto`. */
export function createAutoTest(auto: boolean | AutoOptions): IsAuto {
  if (typeof auto === 'boolean') return () => auto
  const [isIncluded, isExcluded] = [auto.include, auto.exclude].map((globs) => globs && matcherOf(globs))
  return (file) => (file === undefined ? !isIncluded : (isIncluded?.(file) ?? true) && !isExcluded?.(file))
}
