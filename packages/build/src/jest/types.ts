/** A transformer of the user's: a name such as `'ts-jest'`, or that and its options as a pair. */
export type Inner = string | [name: string, options: object]

/** What Jest gives a transformer with each file. */
export interface TransformOptions {
  config: { rootDir: string }
  configString: string
  supportsStaticESM?: boolean
}

/** What a transformer gives back. */
export interface Transformed {
  code: string
  // oxlint-disable-next-line no-explicit-any -- each transformer has a type of its own for it
  map?: any
}

/** A transformer, as Jest takes it. */
export interface Transformer {
  process(code: string, file: string, options: TransformOptions): Transformed
  processAsync?(code: string, file: string, options: TransformOptions): Promise<Transformed>
  getCacheKey?(code: string, file: string, options: TransformOptions): string
}
