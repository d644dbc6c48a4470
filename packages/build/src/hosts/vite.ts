import type { PluginOptions } from '../../../babel-plugin/src/options'
import { bundlers } from './bundlers'

/** The plugin for Vite and Vitest. Its type is left open, so that it fits every version. */
const logweave: (options?: PluginOptions) => any = bundlers.vite

export default logweave
