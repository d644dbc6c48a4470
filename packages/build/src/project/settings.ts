// The options for some files: those in a package.json, under any that the host was given.
import { dirname, isAbsolute, posix, relative } from 'node:path'
import { fingerprintOf } from '../fingerprint'
import { negatedBy, type Options, type PluginOptions, readOptions } from '../plugin'
import { type Manifest, optionsIn } from './manifests'
import { createSelection, type Selection } from './selection'

/** What a host was given. A function gets the options of the package.json, and gives those that overrule them. */
export type Given = PluginOptions | ((own: PluginOptions) => PluginOptions)

/** The options that count, and what follows from them. */
export interface Settings extends Selection {
  manifest: Manifest | undefined
  /** Where paths and globs start. */
  root: string
  options: Options
  fingerprint: string
}

/** A path as globs and events have it. */
export const pathFrom = (root: string, file: string): string => relative(root, file).replaceAll('\\', '/')

/** The given paths start at the host's own package, which may be another than the one whose options count. */
function rebased(given: PluginOptions, prefix: string): PluginOptions {
  const { auto, importSources } = given
  function moved(glob: string): string {
    if (negatedBy(glob)) return `!${moved(glob.slice(1))}`
    return /^(?:\*\*|node_modules\/)/.test(glob) || isAbsolute(glob) ? glob : posix.join(prefix, glob)
  }
  return {
    ...given,
    importSources: importSources?.map((source) => (/^\.\.?\//.test(source) ? `./${moved(source)}` : source)),
    auto:
      typeof auto === 'object'
        ? { ...auto, include: auto.include?.map(moved), exclude: auto.exclude?.map(moved) }
        : auto,
  }
}

/**
 * Works them out. `home` is the folder of the host's own package.
 * @throws For a wrong option.
 */
export function readSettings(manifest: Manifest | undefined, home: string, given: Given): Settings {
  const root = manifest ? dirname(manifest.file) : home
  const own = manifest ? optionsIn(manifest) : {}
  if (typeof given !== 'function') readOptions(given)
  const over =
    typeof given === 'function' ? given(own) : root === home ? given : rebased(given, pathFrom(root, home))
  const direct = Object.entries(over).filter(([, value]) => value !== undefined)
  const options = readOptions({ ...own, ...Object.fromEntries(direct) })
  return { manifest, root, options, fingerprint: fingerprintOf(options), ...createSelection(options, root) }
}
