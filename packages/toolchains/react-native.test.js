import { PROGRAMS, runProgram } from './support/acceptance'
import { installProject, linesOf } from './support/project'

const HERMES = `node_modules/hermes-engine-cli/${process.platform === 'darwin' ? 'osx' : 'linux64'}-bin/hermes`
const HERMES_COMPILER = `node_modules/hermes-compiler/hermesc/${process.platform === 'darwin' ? 'osx' : 'linux64'}-bin/hermesc`
const SCREEN = [
  'Screen.open. Args: [].',
  'Screen.construct. Args: [].',
  'Screen.open -> done. Args: []. Res: Screen {"state":{"taps":0}}.',
  'Screen.onPress. Args: [].',
  'Screen.onPress -> done. Args: []. Res: 1.',
  'Screen.onRefresh. Args: [7, 8].',
  'Screen.#count. Args: [].',
  'Screen.#count -> done. Args: []. Res: 1.',
  'Screen.onRefresh -> done. Args: [7, 8]. Res: 3.',
  'Screen.save. Args: [draft].',
  'Screen.save -> error. Args: [draft]. Res: draft is read-only.',
  'onPress 0',
]

const FLOW = `import { Log } from 'logweave'
class Counter {
  count: number = 0
  @Log() add = (step: ?number): number => (this.count += step ?? 1)
}
new Counter().add(2)`

let project
beforeAll(() => {
  project = installProject('react-native')
  project.run('node bundle.js src/screen.tsx out/screen.js')
})

test('the output runs, arrow fields included', () => {
  expect(linesOf(project.run('node out/screen.js 2>&1'))).toEqual(SCREEN)
})

test('the Hermes compiler takes it', () => {
  expect(
    project.attempt(`${HERMES_COMPILER} -w -emit-binary -out out/screen.hbc out/screen.js`),
  ).toMatchObject({ stderr: '', status: 0 })
})

test.each([{}, { lean: true }])('it runs on the Hermes engine, with the options %j', async (options) => {
  const withOptions = (text) => text.replace("['logweave']", JSON.stringify([['logweave', options]]))
  // The engine that npm has predates classes, so the preset is asked to lower them.
  await project.with('babel.config.js', withOptions, () =>
    project.run('node bundle.js src/screen.tsx out/lowered.js default'),
  )
  expect(project.read('out/lowered.js').includes('parts/secrets')).toBe(!options.lean)
  project.write(
    'out/on-hermes.js',
    `var console = { log: print, error: print };\n${project.read('out/lowered.js')}`,
  )
  expect(linesOf(project.run(`${HERMES} -w out/on-hermes.js`))).toEqual(SCREEN)
})

test("a file marked @flow is refused, since the preset's parser for it drops decorators", () => {
  project.write('src/marked.js', `// Größe, 大きさ @flow\n${FLOW}`)
  expect(project.attempt('babel src/marked.js')).toMatchObject({
    stderr: expect.stringMatching(/logweave: .*dropped this decorator.*@flow[^]*> +5 \|/),
    status: 1,
  })
})

test('Flow types without that mark', () => {
  project.write('src/typed.js', FLOW)
  project.run('node bundle.js src/typed.js out/typed.js')
  expect(linesOf(project.run('node out/typed.js'))).toEqual([
    'Counter.add. Args: [2].',
    'Counter.add -> done. Args: [2]. Res: 2.',
  ])
})

test.each(PROGRAMS)('$name', ({ name, source, stdout }) => {
  // The preset turns #private members into properties that are not enumerable.
  project.write(`programs/${name}.ts`, source.replace('Reflect.ownKeys(cache)', 'Object.keys(cache)'))
  project.run(`node bundle.js programs/${name}.ts out/${name}.js`)
  expect(runProgram(project, `out/${name}.js`)).toEqual({ stdout, stderr: '', status: 0 })
})
