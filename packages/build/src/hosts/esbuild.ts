import type { PluginOptions } from '../../../babel-plugin/src/options'
import { bundlers } from './bundlers'

/** The plugin for esbuild and tsup. Its type is left open, so that it fits every version. */
const logweave: (options?: PluginOptions) => any = bundlers.esbuild

export default logweave
