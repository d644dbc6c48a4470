import { weavingTransformer } from '../jest/transformer'
import type { Inner, Transformer } from '../jest/types'
import type { PluginOptions } from '../plugin'

export type { Transformed, Transformer, TransformOptions } from '../jest/types'

/** What goes beside `'logweave-build/jest'` in Jest's `transform`. */
export interface JestOptions extends PluginOptions {
  /** What compiles the woven code: a name such as `'ts-jest'`, or that and its options as a pair. */
  transformer: Inner
}

/** Makes a transformer that weaves each file, and hands it to the user's own. */
export function createTransformer({ transformer, ...given }: Partial<JestOptions> = {}): Transformer {
  if (typeof [transformer].flat()[0] !== 'string') {
    throw new Error(
      "logweave: logweave-build/jest needs the option \"transformer\", as in ['logweave-build/jest', { transformer: 'ts-jest' }].",
    )
  }
  return weavingTransformer(transformer, given)
}
