import type { PluginFactory } from '../bundlers/factory'
import { rollupPlugin } from '../bundlers/rollup'

/** The plugin for Rollup. */
const logweave: PluginFactory = (options) => rollupPlugin(options)

export default logweave
