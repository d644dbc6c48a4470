import type { PluginOptions } from '../../../babel-plugin/src/options'
import { bundlers } from './bundlers'

/** The plugin for webpack. Its type is left open, so that it fits every version. */
const logweave: (options?: PluginOptions) => any = bundlers.webpack

export default logweave
