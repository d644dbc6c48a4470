import type { PluginFactory } from '../bundlers/factory'
import { webpackPlugin } from '../bundlers/webpack'

/** The plugin for webpack. */
const logweave: PluginFactory = (options) => webpackPlugin(options)

export default logweave
