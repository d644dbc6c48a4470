import { MARK_STDERR, PROGRAMS } from '../support/acceptance'
import { COMMONJS, compile } from '../support/compile'
import { runNode } from '../support/node'

describe.each([
  ['main.mjs', []],
  ['main.cjs', [COMMONJS]],
])('as %s', (main, after) => {
  test.each(PROGRAMS)('$name', ({ source, stdout }) => {
    const result = runNode({ [main]: compile(source, { after }) }, ['-r', MARK_STDERR, main])
    expect(result).toEqual({ stdout, stderr: '', status: 0 })
  })
})
