// The lists of `auto`. Loads no Babel.
import { existsSync, realpathSync } from 'node:fs'
import { isAbsolute, join, relative, resolve } from 'node:path'
import picomatch from 'picomatch'

/** Tests a path from the root, with forward slashes. */
export type Matches = (file: string) => boolean

const withSlashes = (path: string): string => path.replaceAll('\\', '/')

/** The path from the root once its links are followed. */
export function realPathOf(path: string, root: string): string {
  try {
    return withSlashes(relative(realpathSync.native(root), realpathSync.native(resolve(root, path))))
  } catch {
    return path
  }
}

/** The start of a glob that is a path which exists, and the segments after it. */
export function splitAtPath(glob: string, root: string): [path: string, rest: string[]] {
  const asPath = withSlashes(relative(root, resolve(root, isAbsolute(glob) ? glob : withSlashes(glob))))
  if (existsSync(join(root, asPath))) return [asPath, []]
  const segments = (isAbsolute(glob) ? asPath : glob).split('/').filter((each) => each && each !== '.')
  let count = 0
  while (count < segments.length && existsSync(join(root, ...segments.slice(0, count + 1)))) count++
  return [segments.slice(0, count).join('/'), segments.slice(count)]
}

const literally = (path: string): string =>
  path.replace(/[^\w/.@-]/g, (char) => (char < '\x80' ? `\\${char}` : char))

/** A segment such as `(admin)` is a route group of Next's, and would be of no use as a group of a pattern. */
const asPattern = (segment: string): string =>
  /^\([^|*]*\)[^*]*$/.test(segment) ? literally(segment) : segment

/** What one glob stands for: what it names, all that lies in that, and the same behind a link. */
function patternsOf(glob: string, root: string): string[] {
  const [path, rest] = splitAtPath(glob, root)
  return [...new Set([path, realPathOf(path, root)])].flatMap((start) => {
    const segments = [...(start ? [literally(start)] : []), ...rest.map(asPattern)]
    return [segments.join('/') || '**', [...segments, '**'].join('/')]
  })
}

/** Tells whether one of the globs matches a file, or a folder that holds it. None of them negates. */
export function matcherOf(globs: string[], root: string): Matches {
  const patterns = globs.flatMap((glob) => patternsOf(glob, root))
  const [matches, matchesAnywhere, matchesPackage] = [/^/, /^\*\*/, /^node_modules\//].map((kind) =>
    picomatch(
      patterns.filter((pattern) => kind.test(pattern)),
      { dot: true, nonegate: true },
    ),
  )
  return (file) =>
    matches(file) ||
    // By itself, `**` does not cross `..`.
    (file.startsWith('../') && matchesAnywhere(file.replace(/^(?:\.\.\/)+/, ''))) ||
    // A package may be hoisted, or lie in pnpm's store.
    (file.includes('/node_modules/') && matchesPackage(file.slice(file.lastIndexOf('/node_modules/') + 1)))
}

/** What a glob leaves out, if it has a leading `!`. In `!(a|b)`, that is part of the pattern. */
export const negatedBy = (glob: string): string | undefined =>
  glob.startsWith('!') && !/^!\([^)]*[|*]/.test(glob) ? glob.slice(1) : undefined

/** Why a glob cannot be obeyed, if it cannot. */
export function faultOf(glob: string, root: string): string | undefined {
  const named = negatedBy(glob) ?? glob
  if (!named.trim() || negatedBy(named) !== undefined) return 'it names nothing'
  try {
    for (const pattern of patternsOf(named, root)) picomatch.makeRe(pattern, { strictBrackets: true })
  } catch {
    return 'a bracket in it is not closed, and no such path exists'
  }
}
