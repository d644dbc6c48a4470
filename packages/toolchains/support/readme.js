import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { linesOf, ROOT } from './project'

/** The README's example, and the lines that it gives. */
const [, example, printed] = /```ts\n([^]*?)```\s*```text\n([^]*?)```/.exec(
  readFileSync(join(ROOT, 'README.md'), 'utf8'),
)
export const EXAMPLE = example
export const EXAMPLE_LINES = linesOf(printed)
