import { setConfig } from 'logweave'
import { capture, captureEvents } from '../support/capture'
import { compile, IMPORTS, run, runFile } from '../support/compile'

const { lines, faults } = capture()
const titles = () => lines().map((line) => line.split(/ |\. /)[0])

describe('filter', () => {
  const { all } = run(`
    @LogClass() class Lexer { @Log() peek() {} @Log() static make() {} @Log() fail() { throw 1 } }
    class Fast extends Lexer {}
    export function all() { for (const each of [new Lexer(), new Fast()]) each.peek(); Lexer.make() }`)

  test.each([
    ['*', ['Lexer.construct', 'Lexer.construct', 'Lexer.peek', 'Fast.peek', 'Lexer.make']],
    ['', ['Lexer.construct', 'Lexer.construct', 'Lexer.peek', 'Fast.peek', 'Lexer.make']],
    ['-Lexer.*', ['Fast.peek']],
    ['Fast.* *.make', ['Fast.peek', 'Lexer.make']],
    ['L*x*.*e*,-*.peek', ['Lexer.make']],
    ['Lexer', []],
    ['-*', []],
  ])('%j', (filter, expected) => {
    setConfig({ filter, include: { start: false } })
    // The second round meets what the first has cached.
    all()
    all()
    expect(titles()).toEqual([...expected, ...expected])
  })

  test("a subclass's own replaces the global one", () => {
    setConfig({ filter: '-*', include: { start: false, construct: false } })
    run(
      `class A { @Log() m() {} } new A().m(); @LogClass({ filter: '*' }) class B extends A {} new A().m(); new B().m()`,
    )
    expect(titles()).toEqual(['B.m'])
  })
})

describe('onlyArgs', () => {
  const SOURCE =
    "class A { @Log({ include: { onlyArgs: ['id', 'rest'] }, redact: ['id'] }) m(text, id, { x }, ...rest) {} } new A().m(text, 7, {}, 8, 9)"

  test('shows and reads only those, in lines and events', () => {
    const text = { toJSON: jest.fn() }
    setConfig({ include: { start: false, argNames: true } })
    run(SOURCE, { text })
    const events = captureEvents()
    run(SOURCE, { text })
    expect([lines(), events[0].args, text.toJSON.mock.calls]).toEqual([
      ['A.m -> done. Args: [id=[Redacted], rest=[8, 9]]. Res: undefined.'],
      { id: '[Redacted]', rest: [8, 9] },
      [],
    ])
  })

  test.each([
    "class A { @Log({ include: { onlyArgs: ['di'] } }) m(id) {} }",
    "@LogClass({ include: { onlyArgs: ['di'] } }) class A { @Log() m(id) {} }",
    "import { logged } from 'logweave'; logged((id) => {}, { include: { onlyArgs: ['di'] } })",
  ])('a name that is no parameter is a build error: %s', (source) =>
    expect(() => compile(IMPORTS + source)).toThrow('has "di", which names no parameter. Use one of: id.'),
  )

  test('a wrong one that is no literal is reported, and shows no argument', () => {
    run('class A { @Log(config) m(id) {} } new A().m(7)', { config: { include: { onlyArgs: 'id' } } })
    expect([lines()[0], faults().map(String)]).toEqual([
      'A.m. Args: [].',
      [expect.stringContaining('onlyArgs')],
    ])
  })
})

describe('auto', () => {
  const SOURCE = 'class A { m() {} } function f() {} new A().m(); f()'
  test.each([
    [{}, 'src/a.ts', ['A.m']],
    [{ functions: true }, 'src/a.ts', ['A.m', 'a.f']],
    [{ include: ['src'] }, 'src/deep/a.ts', ['A.m']],
    [{ include: ['./src/*.ts'] }, 'src/deep/a.ts', []],
    [{ include: ['src/'], exclude: ['**/*.spec.ts'] }, 'src/a.spec.ts', []],
  ])('%j in %s', (auto, file, expected) => {
    setConfig({ include: { start: false, construct: false } })
    runFile(SOURCE, { options: { auto }, file })
    expect(titles()).toEqual(expected)
  })

  test.each([{ includes: [] }, { include: 'src' }, { functions: 1 }])('%j is refused by name', (auto) =>
    expect(() => compile('', { options: { auto } })).toThrow(`"auto.${Object.keys(auto)[0]}"`),
  )
})
