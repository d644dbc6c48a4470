import type { PluginOptions } from '../plugin'

/** Makes a bundler's plugin. */
// oxlint-disable-next-line no-explicit-any -- so that the plugin fits the types of every version of the bundler
export type PluginFactory = (options?: PluginOptions) => any
