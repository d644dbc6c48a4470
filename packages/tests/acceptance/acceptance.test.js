import { ALL_PROGRAMS, MARK_STDERR, withRequire } from '../support/acceptance'
import { COMMONJS, compile } from '../support/compile'
import { runNode } from '../support/node'

describe.each([
  ['main.mjs', [], {}],
  ['main.cjs', [COMMONJS], {}],
  ['with-call-tree.mjs', [], { callTree: true }],
])('as %s', (main, after, more) => {
  // That one asserts that there is no extra stack frame.
  test.each(ALL_PROGRAMS.filter(({ name }) => !more.callTree || name !== 'identity'))(
    '$name',
    ({ name, source, options, stdout }) => {
      const code = compile(source, { after, options: { ...options, ...more }, file: `src/${name}.ts` })
      expect(
        runNode({ [main]: main.endsWith('.mjs') ? withRequire(code) : code }, ['-r', MARK_STDERR, main]),
      ).toEqual({ stdout, stderr: '', status: 0 })
    },
  )
})
