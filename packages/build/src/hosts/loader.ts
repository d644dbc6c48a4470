import { join } from 'node:path'
import type { PluginOptions } from '../../../babel-plugin/src/options'
import { describeProblem } from '../problem'
import { OWN_MANIFEST } from '../settings'
import { PrePass } from '../transform'

/** As much of webpack's loader context as is used. Turbopack and Rspack have the same. */
export interface LoaderContext {
  resourcePath: string
  rootContext?: string
  getOptions(): PluginOptions
  addDependency(file: string): void
  addBuildDependency?(file: string): void
  emitWarning(warning: Error): void
  callback(error: null, code: string, map?: object): void
}

const prePasses = new Map<string, PrePass>()

/** A loader for Next.js, on Turbopack and on webpack, and for any other host of webpack's loaders. */
export default function loader(this: LoaderContext, code: string, map?: object): void {
  const [folder, options] = [this.rootContext ?? process.cwd(), this.getOptions()]
  const key = JSON.stringify([folder, options])
  const prePass = prePasses.get(key) ?? new PrePass(folder, options)
  prePasses.set(key, prePass)

  if (prePass.manifest) this.addDependency(prePass.manifest)
  for (const file of [OWN_MANIFEST, join(__dirname, 'weave.cjs')]) this.addBuildDependency?.(file)
  const { woven, warnings } = prePass.transform(code, this.resourcePath)
  for (const warning of warnings) this.emitWarning(new Error(describeProblem(warning)))
  this.callback(null, woven?.code ?? code, woven?.map ?? map)
}
