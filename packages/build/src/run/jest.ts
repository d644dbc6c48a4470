// The transformer that `logweave run` gives Jest.
import type { JestOptions, Transformer } from '../hosts/jest'
import { weavingTransformer } from '../jest/transformer'
import { isProgramFile, optionsForRun, readRunSettings, runtimeFile } from './settings'

/** Each test file has a realm of its own. This entry of the runtime joins it to the run's. */
const IN_TEST = runtimeFile('in-test.cjs')

/** Makes it. With no `transformer`, the woven code is run as it is. */
export function createTransformer({ transformer }: Partial<JestOptions> = {}): Transformer {
  const settings = readRunSettings()!
  return weavingTransformer(transformer, optionsForRun(settings), {
    takes: (file) => isProgramFile(settings, file),
    runtime: { import: IN_TEST, require: IN_TEST },
  })
}
