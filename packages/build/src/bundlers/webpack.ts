// The plugin for webpack and Rspack, which only adds our loader.
import { join } from 'node:path'
import type { PluginOptions } from '../plugin'
import { SCRIPT } from '../project/selection'
import { PrePass } from '../transform'

interface Compiler {
  context: string
  options: { module: { rules: unknown[] } }
}

/** Makes it. */
export const webpackPlugin = (options: PluginOptions = {}): object => ({
  apply({ context, options: config }: Compiler) {
    // The cache knows a loader's options by their ident.
    const ident = `logweave-${new PrePass(context, options).fingerprint}`
    config.module.rules.push({
      test: SCRIPT,
      enforce: 'pre',
      use: [{ loader: join(__dirname, 'loader.cjs'), ident, options }],
    })
  },
})
