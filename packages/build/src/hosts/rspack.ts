import type { PluginFactory } from '../bundlers/factory'
import { webpackPlugin } from '../bundlers/webpack'

/** The plugin for Rspack. */
const logweave: PluginFactory = (options) => webpackPlugin(options)

export default logweave
