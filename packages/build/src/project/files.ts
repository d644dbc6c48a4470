// The source files on disk, for what has to know them without a compiler.
import { type Dirent, existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { autoOptionsOf, findNearest, matcherOf, negatedBy, splitAtPath } from '../plugin'
import type { FileProblem } from '../problem'
import { placeIn } from './manifests'
import { packageNamedBy, SCRIPT } from './selection'
import { pathFrom, type Settings } from './settings'

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
  } catch {
    return []
  }
}

/** The scripts under a folder, less installed packages and the folders that `skips` names. */
export function* scriptsUnder(folder: string, skips?: (path: string) => boolean): Generator<string> {
  for (const entry of entriesOf(folder)) {
    const path = join(folder, entry.name)
    if (!entry.isDirectory()) {
      if (SCRIPT.test(entry.name)) yield path
    } else if (entry.name !== 'node_modules' && entry.name !== '.git' && !skips?.(path)) {
      yield* scriptsUnder(path, skips)
    }
  }
}

/** The folder of an installed package. */
export const findPackage = (name: string, folder: string): string | undefined =>
  findNearest(join('node_modules', name), folder)

/** Whether a glob matches any script. The search starts at its fixed part, and ends at the first that it finds. */
export function matchesAnyFile(glob: string, root: string): boolean {
  // A package may be installed below some other, or in an archive, so only one that is named plainly is looked for.
  if (glob.includes('node_modules')) {
    const name = glob.startsWith('*') || process.versions.pnp ? undefined : packageNamedBy(glob)
    return !name || !!findPackage(name, root) || existsSync(join(root, 'pnpm-workspace.yaml'))
  }
  const matches = matcherOf([glob], root)
  const start = resolve(root, splitAtPath(glob, root)[0])
  if (existsSync(start) && entriesOf(start).length === 0 && SCRIPT.test(start))
    return matches(pathFrom(root, start))
  for (const file of scriptsUnder(start)) if (matches(pathFrom(root, file))) return true
  return false
}

/** A warning for each glob of `auto.include`, or of `auto.exclude`, that matches no file. */
export function unmatchedGlobs(
  { options, root, manifest }: Settings,
  key: 'include' | 'exclude',
): FileProblem[] {
  const globs = (options.strip !== true && autoOptionsOf(options.auto)[key]) || []
  return globs
    .filter((glob) => !matchesAnyFile(negatedBy(glob) ?? glob, root))
    .map((glob) => ({
      ...(manifest ? placeIn(manifest, glob) : { file: root, line: 1, column: 0 }),
      message: `logweave: "auto.${key}" has "${glob}", which matches no file. Globs start at ${root}.`,
    }))
}
