// What nest-cli.json says about how each app is built.
import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { PluginOptions } from '../plugin'

interface CompilerOptions {
  builder?: string | { type: string; options?: { configPath?: string } }
  webpack?: boolean
  webpackConfigPath?: string
  tsConfigPath?: string
  plugins?: (string | { name: string; options?: PluginOptions })[]
}

interface Config {
  type?: string
  compilerOptions?: CompilerOptions
  projects?: Record<string, Config>
}

/** How one app is built. */
export interface NestApp {
  /** Absent for the default one. */
  name: string | undefined
  builder: string
  tsConfigPath: string | undefined
  /** The bundler's config file. */
  configPath: string
  /** The options of our entry in `plugins`, if it has one. */
  entry: PluginOptions | undefined
}

function appOf(name: string | undefined, options: CompilerOptions): NestApp {
  const { builder = 'tsc', webpack, webpackConfigPath, tsConfigPath, plugins = [] } = options
  const { type, options: more } =
    typeof builder === 'string' ? { type: builder, options: undefined } : builder
  const entry = plugins
    .map((each) => (typeof each === 'string' ? { name: each, options: {} } : each))
    .find((each) => /^logweave.build\/nest/.test(each.name))
  const kind = webpack && type === 'tsc' ? 'webpack' : type
  const configPath = more?.configPath ?? webpackConfigPath ?? `${kind}.config.js`
  return { name, builder: kind, tsConfigPath, configPath, entry: entry && (entry.options ?? {}) }
}

/** The apps in a config file, the default one first. Nest's CLI reports a file that cannot be read. */
export function readNestApps(file = 'nest-cli.json'): NestApp[] {
  try {
    const { compilerOptions = {}, projects = {} }: Config = JSON.parse(readFileSync(file, 'utf8'))
    const named = Object.entries(projects).map(([name, own]) =>
      appOf(name, { ...compilerOptions, ...own.compilerOptions }),
    )
    return [appOf(undefined, compilerOptions), ...named]
  } catch {
    return []
  }
}

/** The value of a flag on the CLI's own command line. */
export function flagValue(...names: string[]): string | undefined {
  const args = process.argv.flatMap((arg) => (arg.startsWith('--') ? arg.split('=') : [arg]))
  const at = args.findIndex((arg) => names.includes(arg))
  return at < 0 ? undefined : args[at + 1]
}

const mentionsUs = (file: string): boolean =>
  existsSync(resolve(file)) && readFileSync(file, 'utf8').includes('logweave')

const RSPACK_RECIPE = `Put this in rspack.config.mjs, and set "builder": { "type": "rspack", "options": { "configPath": "rspack.config.mjs" } }:

  import logweave from 'logweave-build/rspack'
  export default (config) => ({ ...config, plugins: [...config.plugins, logweave()] })
`

/** What to do, where an app's builder would log nothing. */
export function adviceFor({ builder, configPath, entry }: NestApp): string | undefined {
  if (builder === 'swc') {
    const running = 'node -r logweave-build/register -r @swc-node/register src/main.ts'
    return `Nest's swc builder runs no plugins, so nothing will be logged. In development, run: ${running}\nFor builds, use the rspack builder. ${RSPACK_RECIPE}`
  }
  if (builder !== 'tsc' && mentionsUs(configPath)) return undefined
  if (builder === 'rspack')
    return `Nest's rspack builder runs no plugins, so nothing will be logged. ${RSPACK_RECIPE}`
  return entry
    ? undefined
    : 'nest build will log nothing. Add "plugins": ["logweave-build/nest"] under "compilerOptions".'
}
