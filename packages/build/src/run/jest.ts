// The transformer that `logweave run` gives Jest.
import type { JestOptions, Transformer } from '../hosts/jest'
import { weavingTransformer } from '../jest/transformer'
import { IN_TEST, isProgramFile, optionsForRun, readRunSettings } from './settings'

/** Makes it. With no `transformer`, the woven code is run as it is. */
export function createTransformer({ transformer }: Partial<JestOptions> = {}): Transformer {
  const settings = readRunSettings()!
  return weavingTransformer(transformer, optionsForRun(settings), {
    takes: (file) => isProgramFile(settings, file),
    runtime: { import: IN_TEST, require: IN_TEST },
  })
}
