// The plugin for Rollup, Rolldown and Vite.
import { type PluginOptions, RUNTIME_IMPORTS } from '../plugin'
import { BuildError, describeProblem } from '../problem'
import { SCRIPT } from '../project/selection'
import { checkPackages, PrePass } from '../transform'
import type { Woven } from '../weave'

/** As much of a plugin's context as is used. */
interface Context {
  /** Only Vite has it. */
  environment?: { mode: string; config: { consumer: string } }
  addWatchFile(file: string): void
  resolve(source: string, importer: string): Promise<{ external?: unknown } | null>
  warn(message: string): void
  error(error: object): never
}

/** As much of a plugin as there is. */
export interface RollupPlugin {
  name: string
  transform: { order?: 'pre'; handler(this: Context, code: string, id: string): Promise<Woven | undefined> }
  moduleParsed(this: Context, module: { id: string; code: string | null }): void
}

/** With one of these, Vite gives a file's text or its address in place of the module. */
const AS_ASSET = /[?&](?:raw|url|inline|worker|sharedworker)(?:&|$)/

/** Vite adds a query to some ids. A virtual module's starts with a null character. */
const fileOf = (id: string): string => (id.startsWith('\0') || AS_ASSET.test(id) ? '' : id.split('?')[0])

/** A bundle that a test has Vite build is no module of Vitest's. */
const isUnderVitest = ({ environment }: Context): boolean =>
  !!process.env.VITEST && environment?.mode !== 'build'

/** The packages among these that the build takes in. Vite's dev server leaves a server's to Node. */
async function bundledAmong(context: Context, sources: string[], importer: string): Promise<string[]> {
  const { environment } = context
  if (environment?.mode === 'dev' && environment.config.consumer === 'server') return []
  const resolved = await Promise.all(sources.map((source) => context.resolve(source, importer)))
  return sources.filter((_source, index) => resolved[index] && !resolved[index].external)
}

/** Makes it. Vite would take a watched file for an import, so there `watchesOptions` is off. */
export function createRollupPlugin(prePass: () => PrePass, watchesOptions: boolean): RollupPlugin {
  const logged = new Set<string>()

  async function handler(this: Context, code: string, id: string): Promise<Woven | undefined> {
    const file = fileOf(id)
    if (!SCRIPT.test(file)) return undefined
    if (watchesOptions) for (const manifest of prePass().manifestsOf(file)) this.addWatchFile(manifest)
    try {
      const result = prePass().transform(code, file, {
        isRewritten: () => true,
        mocksModules: isUnderVitest(this),
        servesModules: this.environment?.mode === 'dev',
      })
      const bundled = await bundledAmong(
        this,
        result.packages.map(({ source }) => source),
        id,
      )
      checkPackages(result, file, (source) => bundled.includes(source))
      for (const warning of result.warnings) this.warn(describeProblem(warning))
      if (result.logged?.length) logged.add(id)
      return result.woven
    } catch (error) {
      if (!(error instanceof BuildError)) throw error
      const { message: _, ...loc } = error.problem
      return this.error({ message: error.message, loc })
    }
  }

  return {
    // Vitest's cache knows a plugin by its name.
    name: `logweave-${prePass().fingerprint}`,
    // Ahead of the compiler's plugin, wherever it is listed.
    transform: { order: 'pre', handler },
    moduleParsed({ id, code }) {
      if (!logged.delete(id) || !code || code.includes(RUNTIME_IMPORTS.weave.name)) return
      this.warn(
        `logweave: ${id} logs nothing, since another plugin has compiled it from the disk. Compile it with one ` +
          "that takes the text it is given, such as @rollup/plugin-swc, or keep it from Analog's with transformFilter.",
      )
    },
  }
}

/** The plugin for a project in the working directory. */
export function rollupPlugin(options?: PluginOptions): RollupPlugin {
  const prePass = new PrePass(process.cwd(), options)
  return createRollupPlugin(() => prePass, true)
}
