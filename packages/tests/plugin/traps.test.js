// Source that once led the plugin astray.
import { asClass, asValue, createContainer, InjectionMode } from 'awilix'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { capture } from '../support/capture'
import { COMMONJS, compile, IMPORTS, run } from '../support/compile'

const { lines } = capture()

test.each(['// why\r\n', '// why\r', '/* a */ /* b */', '/** a */\n// b\n\n', ''])(
  'a computed key after a decorator and %j',
  (gap) => {
    run(`class A { /** doc */@Log() ${gap} ['m']() {} } new A().m()`)
    expect(lines()).toHaveLength(2)
  },
)

// With a pattern that backtracks, none of these would end within the time that a test has.
test.each([
  ['adjacent comments', `f() ${'/* a */ '.repeat(5000)};`],
  ['spaces', `f() ${' '.repeat(1_000_000)};`],
  ['line comments', `f() ${'// a // b\n'.repeat(5000)};`],
  ['at signs', `'${'@a'.repeat(500_000)}'`],
])('a file full of %s', (_name, source) =>
  expect(compile(`// a @b\n${source}`, { compact: false })).not.toContain('logweave'),
)

test('labels like our own', () => {
  const { default: result } = run(
    'class A { @Log() m() { _body: _body2: for (;;) return 1 } } export default new A().m()',
  )
  expect(result).toBe(1)
})

test.each([
  '{ log: loggers.Cats }',
  '{ log: { Cats: log }.Cats }',
  '{ log: log as Logger<Cats> }',
  '{ log: (Cats) => log(Cats) }',
])('%s does not name the class', (config) => {
  const log = jest.fn()
  run(`@LogClass(${config}) class Cats { static first = new Cats() }`, { log, loggers: { Cats: log } })
  expect(log.mock.calls).toEqual([['Cats.construct. Args: [].']])
})

test.each(['class A {} export = A', "import path = require('path'); class A { p = path }"])(
  'under auto, %s gets a require',
  (source) => {
    const code = compile(source, {
      options: { auto: true },
      presets: [],
      parserOpts: { plugins: ['typescript'] },
    })
    expect(code).toMatch(/^var _weave = require\("logweave"\)/m)
    expect(compile(source, { options: { auto: true }, after: [COMMONJS] })).not.toContain('import ')
  },
)

test.each(['/** @jsxImportSource preact */', '// @ts-nocheck', '/// <reference types="node" />'])(
  '%s stays first',
  (pragma) => {
    for (const source of [`${IMPORTS} class A { @Log() m() {} }`, 'export class A {}']) {
      const code = compile(`${pragma}\n${source}`, { options: { auto: true } })
      expect([code.indexOf(pragma), code.lastIndexOf(pragma)]).toEqual([0, 0])
    }
  },
)

test("Awilix in classic mode finds an inherited constructor's parameters", () => {
  const { Child } = run(
    'class Parent { constructor(db) { this.db = db } } @LogClass() export class Child extends Parent { @Log() m() {} }',
  )
  const container = createContainer({ injectionMode: InjectionMode.CLASSIC })
  container.register({ db: asValue('the db'), child: asClass(Child) })
  expect([container.resolve('child').db, lines()]).toEqual(['the db', ['Child.construct. Args: [the db].']])
})

test("a barrel's own function named logged is left alone", () => {
  const folder = mkdtempSync(join(tmpdir(), 'logweave-'))
  const barrel = join(folder, 'logging')
  const compiled = (text) => {
    writeFileSync(`${barrel}.ts`, text)
    return compile(`import { logged } from ${JSON.stringify(barrel)}; logged(() => {})`, {
      options: { importSources: [barrel] },
    })
  }
  try {
    expect(compiled('export function logged() {}')).not.toContain('weave(')
    expect(compiled("export * from 'logweave'")).toContain('weave(')
  } finally {
    rmSync(folder, { recursive: true })
  }
})

test('a held assignment to a logged field, returned from an arrow', () => {
  run(
    'class A { @Log() set = (fn) => (fn ? (this.later = fn) : make()); @Log() later } new A().set(() => 1)()',
  )
  expect(lines().at(-1)).toBe('A.later -> done. Args: []. Res: 1.')
})
