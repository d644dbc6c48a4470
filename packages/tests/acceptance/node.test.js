import { withRequire } from '../support/acceptance'
import { bundled, compiled, testPrograms } from '../support/builds'
import { COMMONJS } from '../support/compile'

describe('as an ES module', () => testPrograms('main.mjs', (program) => withRequire(compiled(program))))

describe('as CommonJS, with lean: false', () =>
  testPrograms('main.cjs', (program) => compiled(program, { lean: false }, [COMMONJS])))

describe('with callTree', () =>
  testPrograms(
    'main.mjs',
    (program) => withRequire(compiled(program, { callTree: true })),
    // That one compares whole lines of different calls, which then have different ids.
    ({ name }) => name === 'true-values',
  ))

describe('in a bundle, with lean: true', () =>
  testPrograms('main.cjs', (program) => bundled(program, { lean: true }, 'node')))
