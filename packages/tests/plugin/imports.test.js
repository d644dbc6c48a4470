import * as runtime from 'logweave'
import { capture } from '../support/capture'
import { compile, execute, IMPORTS, runFile } from '../support/compile'

const { lines } = capture()
const LINES = ['A.m. Args: [].', 'A.m -> done. Args: []. Res: undefined.']
const using = (decorator) => `; class A { @${decorator} m() {} } new A().m()`

test.each([
  ["import { Log as L } from 'logweave'", 'L()'],
  ["import * as lw from 'class-logger'", 'lw.Log'],
  ["import lw from 'logweave'", 'lw.Log()'],
  ["import { Log } from 'class-logger/dist/src/log.decorator'", 'Log()'],
  ["import lw = require('class-logger')", 'lw.Log()'],
  ["import * as lw from 'logweave'; const { Log } = lw", 'Log()'],
])('%s', (header, decorator) => {
  runFile(header + using(decorator))
  expect(lines()).toEqual(LINES)
})

test.each([
  ["const { Log: L, setConfig } = require('class-logger'); setConfig({})", 'L()'],
  ["const lw = require('logweave')", 'lw.Log()'],
  ["'use strict'; var Log = require(`class-logger`).Log", 'Log'],
])('%s stays CommonJS', (header, decorator) => {
  execute(compile(header + using(decorator), { file: 'a.js', presets: [] }))
  expect(lines()).toEqual(LINES)
})

test('auto keeps a CommonJS file CommonJS', () => {
  const A = execute(compile('module.exports = class A {}', { file: 'a.js', options: { auto: true } }))
  expect([new A() instanceof A, lines()]).toEqual([true, ['A.construct. Args: [].']])
})

test('every way to load class-logger loads logweave', () => {
  const code = compile(
    `export * from 'class-logger'; export { setConfig } from 'class-logger'; import 'class-logger'
    export const load = () => [require('class-logger'), import('class-logger')]; const text = 'class-logger'`,
    { options: { importSources: ['./src/sample'] } },
  )
  expect([code.match(/logweave/g).length, code.match(/class-logger/g).length]).toEqual([5, 1])
})

test.each([
  "import { Log } from './mine'; class A { @Log() m() {} }",
  `${IMPORTS} function f(Log) { class A { @Log() m() {} } }`,
  "function f(require) { const { Log } = require('class-logger'); class A { @Log() m() {} } }",
  "import { setConfig, Log } from 'logweave'; setConfig(config)",
  'class A { m() { return 1 } }',
])('unchanged: %s', (source) => {
  const settings = { file: 'a.js', presets: [], parserOpts: { plugins: ['decorators-legacy'] } }
  expect(compile(source, settings)).toBe(compile(source, { ...settings, options: false }))
})

describe('importSources', () => {
  test.each([
    ['./src/logging', '../logging'],
    ['src/logging/index.ts', './../logging/index.js'],
    ['./src/logging.ts', '../../src/logging.js'],
    ['./src/deep', '.'],
    ['@app/logging', '@app/logging'],
  ])('%s matches %s, and the barrel is still loaded', (source, spelling) => {
    const load = jest.fn(() => runtime)
    const modules = Object.defineProperty({}, spelling, { get: load })
    const settings = { file: 'src/deep/a.ts', options: { importSources: [source] }, modules }
    runFile(`import { Log, Type } from '${spelling}'; let x: Type ${using('Log()')}`, settings)
    expect([lines(), load.mock.calls.length]).toEqual([LINES, 1])
  })

  test('the same spelling from another folder does not match', () => {
    const settings = { file: 'src/deep/a.ts', options: { importSources: ['./logging'] } }
    expect(compile(`import { Log } from './logging'${using('Log()')}`, settings)).toContain('@Log()')
  })
})

describe('a decorator used as a value', () => {
  function warnings(source, options) {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    warn.mockClear()
    compile(source, { options })
    return warn.mock.calls.flat()
  }

  test.each([`${IMPORTS} const audit = Log({})`, "import * as lw from 'logweave'; apply(lw.Log)"])(
    'is a warning: %s',
    (source) => {
      expect(warnings(source)).toEqual([
        expect.stringMatching(/sample\.ts: logweave: Log is used as a value[^]*> 1 \|/),
      ])
    },
  )

  test.each([
    `${IMPORTS} export { Log }; type T = typeof Log`,
    "const { Log } = require('logweave'); module.exports = { Log }",
    "export * from 'logweave'",
    "export { logged } from 'logweave'",
  ])('is none in a barrel, which gets the line to add unless it is listed: %s', (source) => {
    expect(warnings(source)).toEqual([expect.stringContaining('"importSources": ["./src/sample.ts"]')])
    for (const listed of ['./src/sample', '@/sample'])
      expect(warnings(source, { importSources: [listed] })).toEqual([])
  })

  test('a field that is never assigned is a warning too', () => {
    expect(warnings(`${IMPORTS} class A { @Log() f: () => void }`)).toEqual([
      expect.stringContaining('never assigns'),
    ])
  })
})

test('an exported `import =` is kept, and pointed at the runtime', () => {
  const source = `${IMPORTS} export import old = require('class-logger'); class A { @Log() m() {} }`
  expect(compile(source, { presets: [], after: ['@babel/plugin-syntax-typescript'] })).toContain(
    'export import old = require("logweave")',
  )
})
