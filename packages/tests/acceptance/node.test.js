import { withRequire } from '../support/acceptance'
import { bundled, compiled, testPrograms } from '../support/builds'
import { COMMONJS } from '../support/compile'

/** Under `callTree` a stack trace has a method twice: as its body's arrow, and as itself. */
const withSecondFrame = (program) => ({
  ...program,
  source: program.source.replace(
    'assert.match(stack[2], /caller/)',
    'assert.match(stack[2], /resize/); assert.match(stack[3], /caller/)',
  ),
})

testPrograms('as an ES module', 'main.mjs', (program) => withRequire(compiled(program)))

testPrograms('as CommonJS, with lean: false', 'main.cjs', (program) =>
  compiled(program, { lean: false }, [COMMONJS]),
)

testPrograms(
  'with callTree',
  'main.mjs',
  (program) => withRequire(compiled(withSecondFrame(program), { callTree: true })),
  // That one compares whole lines of different calls, which then have different ids.
  ({ name }) => name === 'true-values',
)

testPrograms('in a bundle, with lean: true', 'main.cjs', (program) =>
  bundled(program, { lean: true }, 'node'),
)
