import { ClassLoggerFormatterService, setConfig } from 'logweave'
import { runInNewContext } from 'node:vm'
import { capture } from '../support/capture'
import { run } from '../support/compile'

const { lines, faults } = capture()
const { echo } = run('class Echo { @Log() back(value) { return value } } export const echo = new Echo()')

function printed(value, limits) {
  setConfig({ limits, include: { start: false, args: false } })
  echo.back(value)
  return lines()[0].slice('Echo.back -> done. Res: '.length, -1)
}

const error = (message, fields) => Object.assign(new Error(message), { stack: 'S' }, fields)
class Box {
  constructor(value) {
    this.value = value
  }
}
const throughPlain = new Box({})
throughPlain.value.owner = throughPlain
const holes = [1, 2, 3]
delete holes[1]

test.each([
  ['a hole', holes, '[1, , 3]'],
  [
    'a small Buffer',
    [Buffer.from('ab'), { b: Buffer.from('a') }],
    '[Buffer {"0":97,"1":98}, {"b":{"type":"Buffer","data":[97]}}]',
  ],
  ['boxed values', { n: Object(1), s: Object('s') }, '{"n":1,"s":"s"}'],
  ['a cycle through a plain field', throughPlain, 'Box {"value":{"owner":{"value":"[Circular]"}}}'],
  ["toJSON's key", { a: { toJSON: (key) => key }, b: [{ toJSON: (key) => key }] }, '{"a":"a","b":["0"]}'],
  ['what JSON drops', { a: [undefined, () => {}], s: Symbol('s'), z: -0 }, '{"a":[null,null],"z":0}'],
  ['a lone surrogate', { '\ud800': '\udc00' }, '{"\\ud800":"\\udc00"}'],
])('as class-logger: %s', (_name, value, text) => expect(printed(value)).toBe(text))

test.each([
  [
    'dates',
    [new Date(0), new Date(NaN), new Box(new Date(0))],
    '[Date "1970-01-01T00:00:00.000Z", Date null, Box {"value":"Date \\"1970-01-01T00:00:00.000Z\\""}]',
  ],
  [
    'a Map',
    new Map([
      [1, 'a'],
      ['1', 'b'],
      [{ id: 1 }, new Set([2])],
    ]),
    'Map {"1":"a","1#1":"b","{\\"id\\":1}":[2]}',
  ],
  [
    'a RegExp and a URL',
    [/a/g, { r: /b/ }, new URL('https://example.com')],
    '[RegExp "/a/g", {"r":"/b/"}, URL "https://example.com/"]',
  ],
  [
    'a nested error',
    { e: error('x', { status: 1 }) },
    '{"e":{"message":"x","name":"Error","stack":"S","status":1}}',
  ],
  ['a cause', error('x', { cause: 'y' }), 'Error {"message":"x","name":"Error","stack":"S","cause":"y"}'],
  ['functions', [function named() {}, () => {}], '[[Function: named], [Function: anonymous]]'],
  [
    'control characters',
    ['\t\x7f\x85\u2028', { '\x9b': '\x1b' }, Symbol('\n')],
    '[\\t\\u007f\\u0085\\u2028, {"\\u009b":"\\u001b"}, Symbol(\\n)]',
  ],
  [
    'a getter that throws',
    new Box({
      get a() {
        throw 1
      },
      b: 1,
    }),
    'Box {"value":{"a":"[Unreadable]","b":1}}',
  ],
  [
    'another realm',
    runInNewContext('[{ a: [1] }, new Set([1]), Object.assign(new TypeError("x"), { stack: "S" })]'),
    '[{"a":[1]}, Set [1], TypeError {"message":"x","name":"TypeError","stack":"S"}]',
  ],
])('beyond class-logger: %s', (_name, value, text) => expect(printed(value)).toBe(text))

test.each([
  [{ depth: 1 }, [[1], { a: {} }], '[…, "…"]'],
  [{ depth: 1 }, { a: { b: 1 }, d: new Date(0) }, '{"a":"…","d":"1970-01-01T00:00:00.000Z"}'],
  [{ items: 2 }, [[1, 2], [1, 2, 3], 0], '[[1, 2], [1, 2, …], …]'],
  [{ items: 1 }, { a: new Set([1, 2]), b: 2 }, '{"a":[1,"…"],"…":"…"}'],
  [{ items: 1 }, Buffer.from('ab'), 'Buffer {"0":97,"…":"…"}'],
  [{ length: 5 }, 'abcde', 'abcde'],
  [{ length: 5 }, 'abcdef', 'abcd…'],
  [{ length: 5 }, 'abc😀d', 'abc…'],
  [{ length: 5 }, 1234567, '1234…'],
  [{ length: 13 }, { a: 1, b: 2 }, '{"a":1,"b":2}'],
  [{ length: Infinity }, 'x'.repeat(9000), 'x'.repeat(9000)],
])('limits %j, case %#', (limits, value, text) => expect(printed(value, limits)).toBe(text))

test('the list of arguments is limited by length alone', () => {
  setConfig({ limits: { depth: 1, items: 1, length: 16 }, include: { result: false } })
  echo.back([1, 2], 3)
  echo.back(...Array(99).fill(1))
  expect(lines().filter((line) => !line.includes('->'))).toEqual([
    'Echo.back. Args: [[1, …], 3].',
    'Echo.back. Args: [1, 1, 1, 1, 1,….',
  ])
})

test('work stops at the limit', () => {
  let reads = 0
  const endless = () => ({
    get a() {
      return (reads++, endless())
    },
    get b() {
      return (reads++, endless())
    },
  })
  printed(endless(), { depth: Infinity, length: 100 })
  expect(reads).toBeLessThan(100)
})

test('with no limits, a chain deeper than the stack still prints', () => {
  let chain = []
  for (let level = 0; level < 50_000; level++) chain = [chain]
  expect(printed(chain, { depth: Infinity, length: Infinity })).toMatch(/^\[+…\]+$/)
})

describe('no shortcut passes by', () => {
  const methods =
    'start end base operation args result final valueToString includeComplex isPlainObjectOrArray'.split(' ')

  test.each(methods)('a spy on %s that comes after the first call', (method) => {
    echo.back(1)
    const before = lines()
    const spy = jest.spyOn(ClassLoggerFormatterService.prototype, method)
    echo.back(1)
    expect([spy.mock.calls.length > 0, lines()]).toEqual([true, before])
  })

  test.each([
    ['placeholderUndefined', 'nothing', undefined, 'nothing'],
    ['errorToString', (thrown) => thrown.message, [error('short')], '[short]'],
    ['complexObjectToString', () => '?', [new Box(1)], '[?]'],
    ['isPlainObjectOrArray', () => true, new Box(1), '{"value":1}'],
  ])('an override of %s', (key, override, value, text) => {
    setConfig({ formatter: Object.assign(new ClassLoggerFormatterService(), { [key]: override }) })
    expect(printed(value)).toBe(text)
  })
})

test('an override that throws in the middle of a value leaves no trace in the next line', () => {
  const formatter = new ClassLoggerFormatterService()
  jest.spyOn(formatter, 'errorToString').mockImplementationOnce(() => {
    throw 'fault'
  })
  setConfig({ formatter, include: { start: false, args: false } })
  const value = [[error('x')]]
  echo.back(value)
  expect([faults(), printed(value)]).toEqual([
    ['fault'],
    '[[Error {"message":"x","name":"Error","stack":"S"}]]',
  ])
})

test("a formatter's data has class-logger's keys, and one args array for both lines", () => {
  const seen = []
  setConfig({ formatter: { start: (data) => seen.push(data), end: (data) => seen.push(data) } })
  echo.back(1)
  const include = { args: true, classInstance: false, construct: true, result: true }
  const start = { args: [1], className: 'Echo', propertyName: 'back', classInstance: echo, include }
  expect(seen).toStrictEqual([start, { ...start, error: false, result: 1 }])
  expect(seen[0].args).toBe(seen[1].args)
})
