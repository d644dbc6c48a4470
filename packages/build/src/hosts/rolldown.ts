import type { PluginFactory } from '../bundlers/factory'
import { rollupPlugin } from '../bundlers/rollup'

/** The plugin for Rolldown. */
const logweave: PluginFactory = (options) => rollupPlugin(options)

export default logweave
