// Sloppy code, and hosts that lack something.
import { setConfig } from 'logweave'
import { capture } from '../support/capture'
import { createProject } from '../support/cli'
import { compile, execute, run } from '../support/compile'
import { runNode } from '../support/node'

const { lines } = capture()

test.each([{}, { include: { args: { start: true, end: true } } }])(
  'in sloppy code, a line has the arguments as passed: %j',
  (config) => {
    setConfig(config)
    const source = 'function pad(text) { text += "!"; return arguments[0] }\nmodule.exports = pad'
    const pad = execute(
      compile(source, { file: 'a.cjs', sourceType: 'script', options: { auto: { functions: true } } }),
    )
    expect(pad('hi')).toBe('hi!')
    expect(lines()).toEqual(['a.pad. Args: [hi].', 'a.pad -> done. Args: [hi]. Res: hi!.'])
  },
)

test("an error in the program's finally callback is not the thenable's", async () => {
  setConfig({ followThenables: true, include: { start: false } })
  class Query {
    // oxlint-disable-next-line no-thenable
    then(onDone, onError) {
      return Promise.resolve(7).then(onDone, onError)
    }
    finally(callback) {
      return Promise.resolve(7).finally(callback)
    }
  }
  const { db } = run('class Db { @Log() find() { return new Query() } }; export const db = new Db()', {
    Query,
  })
  await expect(db.find().finally(() => Promise.reject(new Error('mine')))).rejects.toThrow('mine')
  expect(lines().join()).not.toContain('mine')
})

test('callTree warns once on a Node that gives out no built-in modules, as Node 18', () => {
  const source = "import { Log } from 'logweave'; class A { @Log() m() {} }; new A().m(); new A().m()"
  const files = {
    'old.cjs': 'delete process.getBuiltinModule',
    'main.mjs': compile(source, { options: { callTree: true } }),
  }
  expect(runNode(files, ['-r', './old.cjs', 'main.mjs']).stderr).toMatch(
    /^logweave: .*no parent.*20\.16.*\n$/,
  )
})

test("on a console of Windows, the tree goes through Node's own stream", () => {
  const project = createProject({
    log: '{"phase":"start","className":"A","methodName":"m","callId":1}\n',
    'windows.cjs': `Object.defineProperty(process, 'platform', { value: 'win32' })
      require('node:tty').isatty = (fd) => fd === 1
      process.stdout.write = (text) => require('node:fs').writeSync(1, 'by the stream: ' + text)`,
  })
  const { stdout } = project.logweave(['view', 'log', '--all'], {
    env: { NODE_OPTIONS: '-r ./windows.cjs', NO_COLOR: '1' },
  })
  expect(stdout).toBe('by the stream: A.m(…)\n… A.m (unfinished)\n')
})
