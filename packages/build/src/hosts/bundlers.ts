import { extname } from 'node:path'
import {
  createUnplugin,
  type UnpluginBuildContext,
  type UnpluginContext,
  type UnpluginInstance,
} from 'unplugin'
import type { PluginOptions } from '../../../babel-plugin/src/options'
import { describeProblem, type FileProblem } from '../problem'
import { loaderOf, SCRIPT } from '../selection'
import { PrePass } from '../transform'
import type { Woven } from '../weave'

/** Vite and webpack add a query to some ids. A virtual module's starts with a null character. */
const fileOf = (id: string): string => (id.startsWith('\0') ? '' : id.split('?')[0])

/** The plugin for every bundler. */
export const bundlers: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (options, { framework }) => {
    let prePass = new PrePass(process.cwd(), options)
    let loaders: Record<string, string> = {}
    const moveTo = (folder: string | undefined): void =>
      void (prePass = new PrePass(folder ?? process.cwd(), options))

    function transform(
      this: UnpluginBuildContext & UnpluginContext,
      code: string,
      id: string,
    ): Woven | undefined {
      const file = fileOf(id)
      if (!SCRIPT.test(file)) return undefined
      // Vite would take it for an import. It restarts instead, as for its own config.
      if (prePass.manifest && framework !== 'vite') this.addWatchFile(prePass.manifest)
      try {
        const { woven, warnings } = prePass.transform(code, file)
        for (const warning of warnings) this.warn(describeProblem(warning))
        return woven
      } catch (error: any) {
        const problem: FileProblem | undefined = error.problem
        if (!problem || framework === 'webpack' || framework === 'rspack') throw error
        const { message, line, column } = problem
        this.error({
          message: framework === 'esbuild' ? message : error.message,
          loc: { file: problem.file, line, column },
        })
        return undefined
      }
    }

    // Ahead of the compiler's plugin, wherever it is listed.
    const first = { transform: { order: 'pre', handler: transform } } as object
    return {
      // webpack's cache and Vitest's know a plugin by its name.
      name: `logweave-${prePass.fingerprint}`,
      enforce: 'pre',
      transform: { filter: { id: /\.(?:[cm]?[jt]s|[jt]sx)(?:\?|$)/ }, handler: transform },
      rollup: first,
      rolldown: first,
      vite: {
        configResolved({ root, configFileDependencies }: { root: string; configFileDependencies: string[] }) {
          moveTo(root)
          if (prePass.manifest) configFileDependencies.push(prePass.manifest.replaceAll('\\', '/'))
        },
      },
      webpack: (compiler) => moveTo(compiler.context),
      rspack: (compiler) => moveTo(compiler.context),
      esbuild: {
        onLoadFilter: SCRIPT,
        config(build) {
          moveTo(build.absWorkingDir)
          loaders = build.loader ?? {}
        },
        // unplugin would go by the extension alone.
        loader: (_code, id) => (loaders[extname(fileOf(id))] ?? loaderOf(fileOf(id))) as 'ts',
      },
    }
  },
)
