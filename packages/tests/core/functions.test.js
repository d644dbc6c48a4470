import { setConfig } from 'logweave'
import { capture } from '../support/capture'
import { COMMONJS, compile, execute, runFile } from '../support/compile'
import { runNode } from '../support/node'

const { lines } = capture()
beforeEach(() => setConfig({ include: { start: false } }))
const IMPORT = "import { logged } from 'logweave';"
const AUTO = { auto: { functions: true } }

describe.each([false, true])('with callTree: %s', (callTree) => {
  const run = (source, options) =>
    runFile(IMPORT + source, { options: { callTree, ...options }, file: 'src/orders.ts' })

  test.each([
    ['const f = logged((a, b = 1) => a + b)', 'f', 1],
    ['const f = logged(function (a, b) { return a + b })', 'f', 2],
    ['const f = logged(function own(a, b) { return a ? own(0, 3) : b })', 'own', 2],
    ['const { f } = { f: logged(((a, b) => a + b) as any) }', 'f', 2],
    ['const [f] = [logged((a, b) => a + b)]', '', 2],
    ['const f = (function () { return logged((a) => a + arguments[0]) })(2)', '', 1],
    ['const f = (function () { return logged((a) => a + this.b) }).call({ b: 2 })', '', 1],
    [
      'let f; new (class extends Object { constructor() { f = logged((a) => a + this.b); super(); this.b = 2 } })()',
      'f',
      1,
    ],
  ])('%s', (source, name, length) => {
    const { f } = run(`${source}; export { f }`)
    expect([f(1, 2), f.name, f.length]).toEqual([3, name, length])
    expect(lines().at(-1)).toBe(`orders.${name || 'anonymous'} -> done. Args: [1, 2]. Res: 3.`)
  })

  test('async functions, generators and constructors stay what they are', async () => {
    const { later, each, Point } = run(`
      export const later = logged(async () => 1), each = logged(function* () { yield 1 })
      export const Point = logged(function (x) { this.x = x; this.made = new.target.name })`)
    expect([later.constructor.name, await later(), [...each()], { ...new Point(1) }]).toEqual([
      'AsyncFunction',
      1,
      [1],
      { x: 1, made: 'Point' },
    ])
    expect(lines()).toHaveLength(3)
  })

  test('each evaluation has its own config, and logged code nests', () => {
    run(
      `const make = logged((name) => logged((pin) => {}, { redact: [name] })); const [a, b] = [make('pin'), make('x')]; a(1); b(2)`,
    )
    expect(lines().slice(2)).toEqual([
      'orders.anonymous -> done. Args: [[Redacted]]. Res: undefined.',
      'orders.anonymous -> done. Args: [2]. Res: undefined.',
    ])
  })

  test('auto takes the functions at the top, hoisted as before', () => {
    setConfig({ redact: ['pin'], include: { result: false } })
    const { default: byDefault } = run(
      `early(1)
       function early(pin: number): void
       function early(code: unknown) { function inner() {} inner() }
       export const given = () => {}, other = 1
       let changing = () => {}
       // logweave-ignore
       function ignored() {}
       export default function () {}
       given(); changing(); ignored()`,
      AUTO,
    )
    byDefault()
    expect(lines()).toEqual([
      'orders.early -> done. Args: [[Redacted]].',
      'orders.given -> done. Args: [].',
      'orders.default -> done. Args: [].',
    ])
  })

  test('sloppy code keeps its ways', () => {
    const source = `function follows(a) { var a = 2; return arguments[0] }
      function hides(arguments) { return arguments }
      function blocks(a) { { function a() {} } return a }
      function self() { return this === globalThis }
      module.exports = [follows(1), hides(1), blocks(1), self()]`
    expect(
      execute(
        compile(source, { options: { ...AUTO, callTree }, file: 'a.js', presets: [], sourceType: 'script' }),
      ),
    ).toEqual([2, 1, 1, true])
  })
})

test('without locations, a function has only its name', () => {
  runFile(`${IMPORT} const total = logged(() => 1); total()`, { options: { locations: false } })
  expect(lines()).toEqual(['total -> done. Args: []. Res: 1.'])
})

test.each([true, 'debug'])('strip: %s leaves the bare function', (strip) =>
  expect(
    compile(`${IMPORT} export const f = logged(() => 1, { level: 'debug' })`, { options: { strip } }),
  ).toBe('export const f = () => 1;'),
)

test.each(['logged(Math.max)', 'logged()', 'logged(...list)'])('%s is a build error', (call) =>
  expect(() => compile(IMPORT + call)).toThrow('needs the function written out in place'),
)

test.each([
  ['mjs', []],
  ['cjs', [COMMONJS]],
])('a declaration can be called early in an import cycle of .%s files', (extension, after) => {
  const sources = {
    a: `import './b.${extension}'; export function total() { return 1 }`,
    b: `import { total } from './a.${extension}'; total()`,
  }
  const files = Object.entries(sources).map(([name, source]) => [
    `${name}.${extension}`,
    compile(source, { after, options: AUTO, file: `${name}.ts` }),
  ])
  expect(runNode(Object.fromEntries(files), [`a.${extension}`]).stdout).toContain(
    'a.total -> done. Args: []. Res: 1.',
  )
})
