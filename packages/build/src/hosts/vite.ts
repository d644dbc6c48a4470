import type { PluginFactory } from '../bundlers/factory'
import { vitePlugin } from '../bundlers/vite'

/** The plugin for Vite and Vitest. */
const logweave: PluginFactory = (options) => vitePlugin(options)

export default logweave
