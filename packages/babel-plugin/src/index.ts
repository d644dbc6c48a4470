import type { PluginObj, PluginPass } from '@babel/core'
import { declare } from '@babel/helper-plugin-utils'
import { createAutoTest } from './auto'
import { warnOfUnreadOptions } from './check/unread-options'
import { PRE_PASS } from './names'
import { type PluginOptions, readOptions } from './options'
import { enableDecoratorSyntax } from './parsing'
import { type Postponed, transformFile } from './transform'

type State = PluginPass & Postponed

/** The logweave Babel plugin. */
// oxlint-disable-next-line no-explicit-any -- so that it fits the plugin type of Babel 7 and of Babel 8
const plugin: (api: any, options: PluginOptions, dirname: string) => object = declare(
  (api, given: PluginOptions, configFolder) => {
    api.assertVersion('^7.22.0 || ^8.0.0-0')
    const options = readOptions(given)
    const isAuto = createAutoTest(options.auto)
    let isFirstFile = true
    return {
      name: 'logweave',
      pre({ opts }) {
        if (isFirstFile && configFolder && opts.caller?.name !== PRE_PASS)
          warnOfUnreadOptions(configFolder, options)
        isFirstFile = false
      },
      post() {
        this.last?.()
      },
      parserOverride: enableDecoratorSyntax,
      visitor: {
        // Decorator, TypeScript and class transforms would consume the nodes before a `Class` visitor saw them.
        Program(path, state) {
          Object.assign(state, transformFile(path, state.file, options, isAuto))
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
