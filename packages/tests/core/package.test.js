import { buildSync } from 'esbuild'
import * as runtime from 'logweave'
import { RUNTIME_IMPORTS } from '../../babel-plugin/src/names'
import { COMMONJS, compile, IMPORTS, ROOT } from '../support/compile'
import { runNode } from '../support/node'

const CATS = `${IMPORTS} export class Cats { @Log() eat() {} }`

test('the runtime exports just the names that the plugin imports', () => {
  const helpers = Object.keys(runtime).filter((name) => name.startsWith('__'))
  const imported = Object.values(RUNTIME_IMPORTS).flatMap(({ name, leanName }) => [name, leanName])
  expect(helpers.sort()).toEqual(imported.filter((name) => name?.startsWith('__')).sort())
})

test('the ESM and CommonJS copies share one config', () => {
  const main = `
    import { createRequire } from 'node:module'
    import * as esm from 'logweave'
    import { Cats } from './cats.mjs'
    const require = createRequire(import.meta.url)
    esm.setConfig({ include: { start: false } })
    require('logweave').setConfig({ include: { args: false } })
    new Cats().eat()
    new (require('./cats.cjs').Cats)().eat()`
  const files = {
    'main.mjs': main,
    'cats.mjs': compile(CATS),
    'cats.cjs': compile(CATS, { after: [COMMONJS] }),
  }
  expect(runNode(files, ['main.mjs']).stdout).toBe('Cats.eat -> done. Res: undefined.\n'.repeat(2))
})

test.each([
  ['mjs', []],
  ['cjs', [COMMONJS]],
])('a class is defined and used in an import cycle of .%s files', (extension, after) => {
  const a = `import './b.${extension}'; ${IMPORTS} export function make() { return class Made { @Log() m() {} } }`
  const b = `import { make } from './a.${extension}'; new (make())().m()`
  const files = { [`a.${extension}`]: compile(a, { after }), [`b.${extension}`]: compile(b, { after }) }
  expect(runNode(files, [`a.${extension}`])).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining('Made.m -> done'),
  })
})

test('classes from a factory are collected', () => {
  const main = `${IMPORTS} setConfig({ log() {} })
    class Base { @Log() inherited() {} }
    function use() { const config = {}; @LogClass(config) class Made extends Base { @Log() m() {} } new Made().m(); new Made().inherited(); return [Made, config] }
    const refs = Array.from({ length: 50 }, use).flat().map((each) => new WeakRef(each))
    setTimeout(() => { gc(); console.log(refs.filter((ref) => ref.deref()).length <= 2) })`
  expect(runNode({ 'main.mjs': compile(main) }, ['--expose-gc', 'main.mjs']).stdout).toBe('true\n')
})

test('a bundle holds the adapters and @LogStartEnd only where they are used', () => {
  const holds = (source) => {
    const { text } = buildSync({
      stdin: { contents: compile(source), resolveDir: ROOT },
      bundle: true,
      write: false,
    }).outputFiles[0]
    return ['processing time', 'isLevelEnabled'].map((mark) => text.includes(mark))
  }
  expect(holds(`${CATS} setConfig({})`)).toEqual([false, false])
  const both = `${IMPORTS} import { pinoSink } from 'logweave/pino'; pinoSink(); export class A { @LogStartEnd(console) m() {} }`
  expect(holds(both)).toEqual([true, true])
})

test.each(['legacy', '2023-11'])(
  'uncompiled %s decorators leave their targets alone and warn once',
  (version) => {
    const source = `${IMPORTS}
    @LogClass @LogClass() @NoLog() class A { @Log m() { return 1 } @Log({}) @LogStartEnd(console) n() { return 2 } @Log() static s() { return 3 } }
    console.log(new A().m(), new A().n(), A.s(), A.name)`
    const code = compile(source, {
      options: false,
      after: [['@babel/plugin-proposal-decorators', { version }]],
    })
    const { stdout, stderr } = runNode({ 'main.mjs': code }, ['main.mjs'])
    expect(stdout).toBe('1 2 3 A\n')
    expect(stderr).toMatch(/^logweave: .*importSources.*\n$/)
  },
)

test("a browser's bundle has nothing that only a server meets, and none of the tree or its spans", () => {
  const marks = (platform, options) => {
    const stdin = { contents: compile(`${CATS} setConfig({})`, { options }), resolveDir: ROOT }
    const { text } = buildSync({ stdin, bundle: true, minify: true, write: false, platform }).outputFiles[0]
    return ['originalUrl', 'AsyncLocalStorage', 'rootId', '│', 'startSpan', 'combineSinks'].filter((mark) =>
      text.includes(mark),
    )
  }
  expect(marks('browser')).toEqual([])
  expect(marks('node', { callTree: true })).toEqual(['originalUrl', 'AsyncLocalStorage', 'rootId'])
})
