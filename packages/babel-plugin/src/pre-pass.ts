// All that logweave-build takes from this package. Only `plugin` loads Babel, and the bundler keeps it apart.
export { type AutoOptions, createAutoTest, matcherOf } from './auto'
export type { Problem } from './check/diagnostics'
export { lostConfigOf, type PackageImport } from './check/lost-config'
export { barrelsWithOwnLogged } from './find/sources'
export { default as plugin } from './index'
export { PRE_PASS, RUNTIME, RUNTIME_IMPORTS } from './names'
export { type Options, type PluginOptions, readOptions } from './options'
export type { Report } from './report'
