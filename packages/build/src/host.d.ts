/** Replaced by the build: a hash of the source of this package and of the plugin. */
declare const SOURCE_HASH: string
