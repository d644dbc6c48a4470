import { resetConfig, setConfig } from 'logweave'
import { capture, captureEvents } from '../support/capture'
import { compile, IMPORTS, run } from '../support/compile'

const { lines, faults } = capture()
const subject = (config) => run('class A { @Log(config) m(x) {} } export default new A()', { config }).default

// Each is written once, and tried on both the compiler's rules and the runtime's.
describe.each([
  ['{ colour: 1 }', 'colour'],
  ['{ toString: 1 }', 'toString'],
  ["{ methods: 'all' }", 'methods'],
  ["{ log: 'console' }", 'log'],
  ['{ logError: null }', 'logError'],
  ['{ onError: {} }', 'onError'],
  ['{ formatter: { start() {} } }', 'formatter'],
  ['{ include: true }', 'include'],
  ['{ include: [] }', 'include'],
  ['{ include: { arg: true } }', 'include.arg'],
  ['{ include: { args: 1 } }', 'include.args'],
  ["{ include: { classInstance: { start: 'yes' } } }", 'include.classInstance.start'],
  ['{ include: { duration: 0 } }', 'include.duration'],
  ["{ enabled: 'false' }", 'enabled'],
  ['{ limits: { depth: -1 } }', 'limits.depth'],
  ['{ limits: { items: 1.5 } }', 'limits.items'],
  ['{ limits: { length: NaN } }', 'limits.length'],
  ["{ level: 'loud' }", 'level'],
  ["{ minLevel: 'silent' }", 'minLevel'],
  ['{ errorLevel: 3 }', 'errorLevel'],
  ["{ slowMs: '5' }", 'slowMs'],
  ["{ redact: 'password' }", 'redact'],
  ['{ redact: [1] }', 'redact'],
  ['{ sink: {} }', 'sink'],
])('%s', (text, key) => {
  test('is refused by setConfig, which changes nothing', () => {
    const wrong = () => setConfig({ enabled: false, ...new Function(`return ${text}`)() })
    expect(wrong).toThrow(TypeError)
    expect(wrong).toThrow(`config.${key} `)
    subject().m()
    expect(lines()).toHaveLength(2)
  })

  test('is refused by the compiler', () => {
    expect(() => compile(`${IMPORTS} class A { @Log(${text}) m() {} }`)).toThrow(`"${key}"`)
  })
})

test('every key is accepted by both', () => {
  const all = `{ log() {}, logError() {}, formatter: { start() {}, end: () => '' }, enabled: true, onError() {}, followThenables: false,
    include: { args: { start: true, end: false }, construct: true, result: true, classInstance: false, start: true, duration: true, argNames: true },
    limits: { depth: 0, items: 5, length: Infinity }, level: 'trace', errorLevel: 'silent', minLevel: 'trace', slowMs: 0.5,
    repeatErrors: false, redact: ['a', /b/], sink(event) { phases.push(event.phase) } }`
  const phases = []
  run(`setConfig(${all}); class A { @Log(${all}) m() {} } new A().m()`, { phases })
  expect(phases).toEqual(['start', 'done'])
})

test.each([undefined, null, 'x', []])('setConfig(%j) is refused', (config) => {
  expect(() => setConfig(config)).toThrow('config must be an object')
})

test('an undefined key is as if absent, and resetConfig restores the defaults', () => {
  const a = subject({ log: undefined, include: { args: undefined } })
  setConfig({ include: { args: false } })
  setConfig({ log: undefined, include: { args: undefined, result: false } })
  a.m(1)
  expect(lines()).toEqual(['A.m.', 'A.m -> done.'])
  resetConfig()
  const log = jest.spyOn(console, 'log').mockImplementation(() => {})
  a.m(1)
  expect(log.mock.calls).toEqual([['A.m. Args: [1].'], ['A.m -> done. Args: [1]. Res: undefined.']])
})

test('a change at any depth of an object given to a decorator counts from the next call', () => {
  const config = { enabled: false, include: { args: { start: true, end: false }, result: false }, redact: [] }
  const a = subject(config)
  const changes = [
    () => {},
    () => delete config.enabled,
    () => config.redact.push('x'),
    () => (config.include.args.start = false),
  ]
  const seen = changes.map((change) => (change(), a.m(1), lines()[0]))
  expect(seen).toEqual([undefined, 'A.m. Args: [1].', 'A.m. Args: [[Redacted]].', 'A.m.'])
})

test('so does a change to an object or getter inside a literal', () => {
  const include = { result: false }
  const { a, b } = run(
    `class A { @Log({ include }) m() {} } class B { @Log({ get enabled() { return !include.result } }) m() {} }
    export const a = new A(), b = new B()`,
    { include },
  )
  for (const result of [false, true]) {
    include.result = result
    a.m()
    b.m()
  }
  expect(lines().filter((line) => line.includes('->'))).toEqual([
    'A.m -> done. Args: [].',
    'B.m -> done. Args: []. Res: undefined.',
    'A.m -> done. Args: []. Res: undefined.',
  ])
})

test("a wrong key in a decorator's object is reported once, and a wrong redact hides every name", () => {
  const a = subject({ colour: 'red', redact: 'x', include: { start: false } })
  a.m(1)
  a.m(2)
  expect(lines()).toEqual(Array(2).fill('A.m -> done. Args: [[Redacted]]. Res: undefined.'))
  expect(faults().map(String)).toEqual([expect.stringContaining('colour'), expect.stringContaining('redact')])
})

test("a subclass's layer switches on a site that is off for its parent, and the reverse", () => {
  setConfig({ enabled: false, include: { construct: false, start: false, args: false } })
  run(`class Base { @Log() m() {} }
    new Base().m(); new Base().m()
    @LogClass({ enabled: true }) class On extends Base {}
    @LogClass() class Off extends On {}
    for (const each of [Base, On, Off, Base, On]) new each().m()`)
  expect(lines()).toEqual(Array(2).fill('On.m -> done. Res: undefined.'))
})

test('the nearest layer that names a destination decides between lines and events', () => {
  const [events, own] = [captureEvents(), []]
  subject().m()
  subject({ log: (line) => own.push(line) }).m()
  subject({ logError() {} }).m()
  expect([events.length, own.length, lines().length]).toEqual([2, 2, 2])
})
