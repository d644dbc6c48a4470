import type { PluginFactory } from '../bundlers/factory'
import { createEsbuildPlugin } from '../bundlers/esbuild'
import { PrePass } from '../transform'

/** The plugin for esbuild and tsup. */
const logweave: PluginFactory = (options) => createEsbuildPlugin((folder) => new PrePass(folder, options))

export default logweave
