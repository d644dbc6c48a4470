import type { PluginObj, PluginPass } from '@babel/core'
import { declare } from '@babel/helper-plugin-utils'
import { warnOfUnreadOptions } from './check/unread-options'
import { type Babel, mayAwaitAlias } from './find/aliases'
import { PRE_PASS } from './names'
import { type PluginOptions, readOptions } from './options'
import { enableDecoratorSyntax } from './parsing'
import { type Postponed, transformFile } from './transform'

type State = PluginPass & Postponed & { isWaiting?: boolean }

/** The logweave Babel plugin. */
// oxlint-disable-next-line no-explicit-any -- so that it fits the plugin type of Babel 7 and of Babel 8
const plugin: (api: any, options: PluginOptions, dirname: string) => object = declare(
  (api, given: PluginOptions, configFolder) => {
    api.assertVersion('^7.22.0 || ^8.0.0-0')
    const options = readOptions(given)
    const babel = api as unknown as Babel
    let isFirstFile = true
    return {
      name: 'logweave',
      // Ahead of every plugin's visitor, so that its place in the list makes no difference.
      pre(file) {
        if (isFirstFile && configFolder && file.opts.caller?.name !== PRE_PASS)
          warnOfUnreadOptions(configFolder, options)
        isFirstFile = false
        this.isWaiting = mayAwaitAlias(file, options.importSources, babel)
        if (!this.isWaiting) Object.assign(this, transformFile(file, options, babel))
      },
      post() {
        this.last?.()
      },
      parserOverride: enableDecoratorSyntax,
      visitor: {
        Program(_path, state) {
          if (state.isWaiting) Object.assign(state, transformFile(state.file, options, babel))
        },
        // Each logged class comes after a declaration of its sites, so this runs ahead of any such class.
        VariableDeclaration(_path, state) {
          const { finish } = state
          state.finish = undefined
          finish?.()
        },
      },
    } as PluginObj<State> as PluginObj
  },
)

export default plugin
