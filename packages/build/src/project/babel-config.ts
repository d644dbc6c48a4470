// Finds the Babel plugin in a project's Babel config.
import type * as Babel from '@babel/core'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { PluginOptions } from '../plugin'

/** The plugin's entry in that config. */
export interface BabelEntry {
  /** The config's file. */
  file: string
  options: PluginOptions
}

/** The project's own Babel, since its config may need another version than ours. */
async function babelOf(folder: string): Promise<typeof Babel> {
  const paths = [folder, __dirname]
  const loaded = await import(pathToFileURL(createRequire(__filename).resolve('@babel/core', { paths })).href)
  return loaded.loadPartialConfigAsync ? loaded : loaded.default
}

/**
 * The entry that counts for a script, where there is one.
 * @throws Where Babel cannot load the config.
 */
export async function findBabelEntry(
  folder: string,
  script = join(folder, 'index.js'),
): Promise<BabelEntry | undefined> {
  const babel = await babelOf(folder)
  const config = await babel.loadPartialConfigAsync({
    cwd: folder,
    filename: script,
    rootMode: 'upward-optional',
  })
  const items = (config?.options.plugins ?? []) as Babel.ConfigItem[]
  const ours = items.find(({ file }) =>
    /^(?:module:)?(?:babel-plugin-)?logweave(?:\/babel)?$|babel-plugin-logweave/.test(file?.request ?? ''),
  )
  return (
    ours && {
      file: config!.babelrc ?? config!.config ?? folder,
      options: (ours.options || {}) as PluginOptions,
    }
  )
}
