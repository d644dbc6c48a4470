import { join } from 'node:path'
import { OWN_MANIFEST } from '../fingerprint'
import type { PluginOptions } from '../plugin'
import { describeProblem, printWarnings } from '../problem'
import { PrePass } from '../transform'

/** As much of webpack's loader context as is used. Rspack has the same, and Turbopack all that is not optional. */
export interface LoaderContext {
  resourcePath: string
  resourceQuery?: string
  rootContext?: string
  loaders?: { path?: string }[]
  _module?: { type?: string }
  _compiler?: { options?: { externals?: unknown; ignoreWarnings?: unknown[] } }
  getOptions(): PluginOptions
  addDependency(file: string): void
  addBuildDependency?(file: string): void
  emitWarning(warning: Error): void
  callback(error: null, code: string, map?: object): void
}

const prePasses = new Map<string, PrePass>()

/** Whether the program asks for a file's text or its address, and not for the module. */
const isAsset = ({ _module, loaders = [], resourceQuery = '' }: LoaderContext): boolean =>
  (_module?.type ? _module.type.startsWith('asset') : /[?&](?:raw|url)(?:&|$)/.test(resourceQuery)) ||
  loaders.some(({ path = '' }) => /[\\/](?:raw|file|url)-loader[\\/]/.test(path))

/** A loader for Next.js, on Turbopack and on webpack, and for any other host of webpack's loaders. */
export default function loader(this: LoaderContext, code: string, map?: object): void {
  if (isAsset(this)) return this.callback(null, code, map)
  const [folder, options, file] = [this.rootContext ?? process.cwd(), this.getOptions(), this.resourcePath]
  const key = JSON.stringify([folder, options])
  const prePass = prePasses.get(key) ?? new PrePass(folder, options)
  prePasses.set(key, prePass)

  for (const manifest of prePass.manifestsOf(file)) this.addDependency(manifest)
  for (const own of [OWN_MANIFEST, join(__dirname, 'weave.cjs')]) this.addBuildDependency?.(own)
  const config = this._compiler?.options
  const { woven, warnings } = prePass.transform(code, file, {
    mayBeCommonJs: /^javascript\/(?:auto|dynamic)$/.test(this._module?.type ?? '') && !/\.m[jt]s$/.test(file),
    isRewritten: () => !!config && !config.externals,
  })
  // Nest's builders ignore every warning.
  if (config?.ignoreWarnings?.length) printWarnings(warnings)
  else for (const warning of warnings) this.emitWarning(new Error(describeProblem(warning)))
  this.callback(null, woven?.code ?? code, woven?.map ?? map)
}
