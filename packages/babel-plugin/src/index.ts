import type { PluginObj, PluginPass } from '@babel/core'
import { declare } from '@babel/helper-plugin-utils'
import { createAutoTest } from './auto'
import { type PluginOptions, readOptions } from './options'
import { enableDecoratorSyntax } from './parsing'
import { transformFile } from './transform'

interface State extends PluginPass {
  /** Work that has to wait until every plugin has entered `Program`. */
  finish?: () => void
}

/** The logweave Babel plugin. */
// oxlint-disable-next-line no-explicit-any -- so that it fits the plugin type of Babel 7 and of Babel 8
const plugin: (api: any, options: PluginOptions, dirname: string) => object = declare(
  (api, given: PluginOptions) => {
    api.assertVersion('^7.22.0 || ^8.0.0-0')
    const options = readOptions(given)
    const isAuto = createAutoTest(options.auto)
    return {
      name: 'logweave',
      parserOverride: enableDecoratorSyntax,
      visitor: {
        // Decorator, TypeScript and class transforms would consume the nodes before a `Class` visitor saw them.
        Program(path, state) {
          state.finish = transformFile(path, state.file, options, isAuto)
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
