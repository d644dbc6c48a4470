// What Vite needs beyond Rollup's plugin: it bundles workers, and a dev server's packages, with plugins of their own.
import { resolve } from 'node:path'
import type { PluginOptions } from '../plugin'
import { packagesIncludedBy } from '../project/selection'
import { PrePass } from '../transform'
import { createEsbuildPlugin } from './esbuild'
import { createRollupPlugin } from './rollup'

/** As much of the resolved config as is used. */
interface ResolvedConfig {
  root: string
  command: string
  configFileDependencies: string[]
  plugins: readonly { name: string }[]
  logger: { warn(message: string): void }
  test?: { server?: { deps?: { inline?: unknown } } }
}

/** Wrong options are left for `transform` to refuse. */
function namedPackages(prePass: PrePass): string[] {
  try {
    return packagesIncludedBy(prePass.settingsFor().options)
  } catch {
    return []
  }
}

/** What the other plugins and the config keep from being logged, where no later hook of ours could tell. */
function blindSpots({ command, plugins, test }: ResolvedConfig, prePass: PrePass): string[] {
  const packages = process.env.VITEST && !test?.server?.deps?.inline ? namedPackages(prePass) : []
  const hasAnalog =
    command === 'serve' && plugins.some(({ name }) => name === '@analogjs/vite-plugin-angular')
  return [
    ...packages.map(
      (name) => `Vitest leaves ${name} to Node, so it logs nothing. List it in test.server.deps.inline.`,
    ),
    ...(hasAnalog
      ? ['Analog compiles files from the disk, so only those that its transformFilter refuses will log.']
      : []),
  ]
}

/** The plugin for Vite and Vitest. */
export function vitePlugin(options?: PluginOptions): object {
  let prePass = new PrePass(process.cwd(), options)
  const create = (): object => ({ ...createRollupPlugin(() => prePass, false), enforce: 'pre' })
  return {
    ...create(),
    config(this: { meta?: { rolldownVersion?: string } } | undefined, { root }: { root?: string }) {
      prePass = new PrePass(resolve(root ?? '.'), options)
      const optimizeDeps = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: [create()] } }
        : {
            esbuildOptions: {
              plugins: [createEsbuildPlugin(() => prePass, `logweave-${prePass.fingerprint}`)],
            },
          }
      return { worker: { plugins: () => [create()] }, optimizeDeps }
    },
    configResolved(config: ResolvedConfig) {
      prePass = new PrePass(config.root, options)
      // It restarts when these change, as for its own config.
      config.configFileDependencies.push(...prePass.manifests.map((file) => file.replaceAll('\\', '/')))
      for (const message of blindSpots(config, prePass)) config.logger.warn(`logweave: ${message}`)
    },
  }
}
