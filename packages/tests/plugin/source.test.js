import { parseSync } from '@babel/core'
import plugin from 'babel-plugin-logweave'
import { capture } from '../support/capture'
import { COMMONJS, compile, execute, IMPORTS, run, runFile } from '../support/compile'

const { lines } = capture()

const SOURCE = `${IMPORTS}\n// comment\nclass Café {\n  @Log() 食べる(数) {\n    return 数\n  }\n}\nnew Café().食べる('é')\n`

test.each([
  ['a BOM', `\ufeff${SOURCE}`, 'a.ts'],
  ['CRLF', SOURCE.replaceAll('\n', '\r\n'), 'a.ts'],
  ['JavaScript', SOURCE, 'a.js'],
  ['JSX', `${SOURCE} class V { @Log() f = () => <this.Row a={this} /> }`, 'a.jsx'],
  ['TSX', `${SOURCE} class V { @Log() f = <T,>(x: T): unknown => <b>{x as any}</b> }`, 'a.tsx'],
])('%s gives the same lines', (_name, source, file) => {
  runFile(source, {
    file,
    presets: ['@babel/preset-typescript', ...(file.endsWith('x') ? ['@babel/preset-react'] : [])],
  })
  expect(lines()).toEqual(['Café.食べる. Args: [é].', 'Café.食べる -> done. Args: [é]. Res: é.'])
})

test('a shebang and directives stay first', () => {
  expect(compile(`#!/usr/bin/env node\n"use client"\n${SOURCE}`)).toMatch(
    /^#!\/usr\/bin\/env node\n"use client";\s+import/,
  )
})

test('`this` in JSX is the instance', () => {
  const React = { createElement: (type, props) => [type, props] }
  const source =
    "class V { Row = 'row'; @Log() f = () => <this.Row a={this.Row} /> } export const { f } = new V()"
  const { f } = run(source, { React }, { file: 'a.jsx', presets: ['@babel/preset-react'] })
  expect(f()).toEqual(['row', { a: 'row' }])
})

describe('decorator syntax', () => {
  const COMPUTED = '@Log() [key]() {}'
  const PARAMETER = '@Log() m(@Inject() x) { return f()[0] }'
  test.each([
    COMPUTED,
    PARAMETER,
    `${COMPUTED} ${PARAMETER}`,
    '@Log /* c */ [key] = () => {}',
    '@Log() accessor f = () => {}',
  ])('with none chosen, %s compiles', (members) => {
    const code = compile(`${IMPORTS} class A { ${members} }`)
    expect([code.includes('@Log'), code.includes('@Inject()')]).toEqual([false, members.includes('@Inject')])
  })

  test.each([
    'export @LogClass() class A {}',
    '@LogClass() export default class {}',
    'export default @LogClass class A {}',
  ])('%s', (text) => {
    const [A] = Object.values(run(text))
    expect([new A().constructor.name, lines()]).toEqual([
      A.name,
      [`${text.includes('class A') ? 'A' : 'default'}.construct. Args: [].`],
    ])
  })

  test("a syntax error is reported as Babel's", () => {
    expect(() => compile(`${IMPORTS} class A { ${COMPUTED} }\nconst = 1`)).toThrow('(2:6)')
  })
})

describe.each([{}, { auto: true }])('running twice with %j', (options) => {
  test.each([
    `${IMPORTS} @LogClass() class A { @Log() m() {} f = () => {} }`,
    `${IMPORTS} @NoLog() class A { m() {} }`,
  ])('%s', (source) => {
    const once = compile(source, { options })
    expect(compile(once, { options })).toBe(once)
    expect(compile(source, { options, after: [[plugin, options, 'again']] })).toBe(once)
    const commonJs = compile(source, { options, after: [COMMONJS] })
    expect(compile(commonJs, { options, presets: [] })).toBe(
      compile(commonJs, { options: false, presets: [] }),
    )
  })
})

test('the output needs no newer syntax than the input', () => {
  const code = compile(
    `${IMPORTS} @LogClass() class A extends Object { @Log() m() { return 1 } @Log() *g() {} } new A().m()`,
  )
  const { program } = parseSync(code, { configFile: false })
  expect(JSON.stringify(program)).not.toMatch(/StaticBlock|Private|ClassProperty|Optional|"\?\?/)
  execute(compile(code, { options: false, after: [COMMONJS] }))
  expect(lines()).toHaveLength(3)
})
