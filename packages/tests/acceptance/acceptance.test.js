import { ALL_PROGRAMS, MARK_STDERR, withRequire } from '../support/acceptance'
import { bundle } from '../support/bundle'
import { COMMONJS, compile } from '../support/compile'
import { runNode } from '../support/node'

const asItIs = (code) => code

/** These need what only Node's files of the runtime have: its built-in modules, or the rules for a server's objects. */
const NEEDS_NODE =
  /^(passive|lazy-proxies|remote-values|http-objects|usual-names|secrets-by-name|last-words)$/
const needsNode = ({ name, source, options }) =>
  NEEDS_NODE.test(name) || options.callTree || source.includes('logweave/http')

// With `keepNames`, esbuild puts a helper of its own into a function that is sent as text, logged or not.
const bundleFor = (platform) => (code, name) => bundle(code, platform, { keepNames: name !== 'sent-source' })

describe.each([
  ['main.mjs', [], {}, withRequire],
  ['main.cjs', [COMMONJS], {}, asItIs],
  // That one compares whole lines of different calls, which then have different ids.
  ['with-call-tree.mjs', [], { callTree: true }, withRequire, ({ name }) => name === 'true-values'],
  ['lean-bundle.cjs', [], { lean: true }, bundleFor('node')],
  ['lean-browser-bundle.cjs', [], { lean: true }, bundleFor('browser'), needsNode],
])('as %s', (main, after, more, finish, isLeftOut = () => false) => {
  test.each(ALL_PROGRAMS.filter((program) => !isLeftOut(program)))(
    '$name',
    ({ name, source, options, stdout }) => {
      const code = compile(source, { after, options: { ...options, ...more }, file: `src/${name}.ts` })
      expect(runNode({ [main]: finish(code, name) }, ['-r', MARK_STDERR, main])).toEqual({
        stdout,
        stderr: '',
        status: 0,
      })
    },
  )
})
