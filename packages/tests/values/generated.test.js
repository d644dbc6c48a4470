// Generated values never make an output throw, write to them, pass the limits or emit a control character.
import fc from 'fast-check'
import { ClassLoggerFormatterService, setConfig } from 'logweave'
import { capture } from '../support/capture'
import { run } from '../support/compile'

const { faults } = capture()

let writes = 0
const write = () => (writes++, false)
const fail = () => {
  throw new Error('trap')
}
class Box {
  constructor(value) {
    this.value = value
  }
}
function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  return proxy
}
const cyclic = (holder, value) => Object.freeze(Object.assign(holder, { 0: value, 1: holder }))

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'binary-ascii', maxLength: 300 }),
  fc.constantFrom('\u2028', '\x85', '__proto__', 'toJSON', 'constructor', 'length'),
)
const WRAPPERS = [
  (value) => new Box(value),
  (value) => new Error('outer', { cause: value }),
  (value) => ({ toJSON: () => value }),
  (value) => Object.assign(Object.create(null), { value }),
  (value) => cyclic({}, value),
  (value) => cyclic([], value),
  (value) => cyclic(new Box(), value),
  (value) => ({
    value,
    get broken() {
      return fail()
    },
  }),
  (value) => [{ toJSON: fail }, value],
  (value) =>
    new Proxy(Object(value), {
      set: write,
      defineProperty: write,
      deleteProperty: write,
      setPrototypeOf: write,
    }),
  (value) => new Proxy(Object(value), new Proxy({}, { get: () => fail })),
  (value) => new Proxy(Object(value), { ownKeys: fail }),
  (value) => new Proxy(Object(value), { get: fail, has: fail }),
  (value) => Object.create(Object(value)),
]
// Each value comes in an array of its own, since fast-check looks at what it generates and would set off the traps.
const held = (arbitrary, make = (value) => value) => arbitrary.map((value) => [make(value)])
const { any } = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 6 },
    held(
      fc.oneof(
        text,
        fc.double(),
        fc.bigInt(),
        fc.boolean(),
        fc.date(),
        fc.uint8Array(),
        text.map((name) => Symbol(name)),
        fc.constantFrom(null, undefined, fail, /x/),
      ),
    ),
    held(fc.constantFrom(Error, Map, Set, Date, URL, Promise, Number, Uint8Array), ({ prototype }) =>
      Object.create(prototype),
    ),
    held(fc.constant(0), revoked),
    held(text, (name) => new { [name]: class {} }[name]()),
    held(fc.array(tie('any'), { maxLength: 5 }), (items) => items.flat()),
    held(fc.array(fc.tuple(text, tie('any')), { maxLength: 5 }), (entries) =>
      Object.fromEntries(entries.map((entry) => entry.flat())),
    ),
    held(
      fc.array(fc.tuple(tie('any'), tie('any')), { maxLength: 3 }),
      (entries) => new Map(entries.map((entry) => entry.flat())),
    ),
    held(fc.array(tie('any'), { maxLength: 3 }), (items) => new Set(items.flat())),
    {
      weight: 6,
      arbitrary: held(fc.tuple(fc.constantFrom(...WRAPPERS), tie('any')), ([wrap, [value]]) => wrap(value)),
    },
  ),
}))
const limits = fc.record({ depth: fc.nat(9), items: fc.nat(6), length: fc.integer({ min: 1, max: 400 }) })
const settings = { seed: 20261221, numRuns: 1500 }

const { a } = run('class A { @Log() m(value) { this.field = value; return value } } export const a = new A()')

function output(value, config, key = 'log') {
  const written = []
  setConfig({ ...config, [key]: (each) => void written.push(each) })
  expect(Object.is(a.m(value), value)).toBe(true)
  expect([faults(), writes, written.length]).toEqual([[], 0, 2])
  return written
}

describe.each([[[]], [['secret']]])('with redact: %j', (redact) => {
  test('lines', () => {
    const FRAME = 'A.m -> done. Args: . Class instance: . Res: .'
    fc.assert(
      fc.property(any, limits, ([value], limits) => {
        for (const line of output(value, { limits, redact, include: { classInstance: true } })) {
          expect(line).not.toMatch(/[\p{Cc}\u2028\u2029]/u)
          expect(line.length).toBeLessThanOrEqual(FRAME.length + 3 * limits.length)
        }
      }),
      settings,
    )
  })

  test('events', () => {
    const depthOf = (value) =>
      value && typeof value === 'object' ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0
    fc.assert(
      fc.property(any, limits, ([value], limits) => {
        const [, event] = output(value, { limits, redact }, 'sink')
        expect(JSON.parse(JSON.stringify(event))).toEqual(event)
        expect(depthOf(event.result)).toBeLessThanOrEqual(limits.depth)
        // An escape takes up to six characters, and each open level may add a marker.
        expect(JSON.stringify(event.result ?? 0).length).toBeLessThan(6 * limits.length + 200)
      }),
      settings,
    )
  })
})

test.each([[[]], [['a']]])(
  'the shortcuts give the line that the formatter gives, with redact: %j',
  (redact) => {
    class Unhurried extends ClassLoggerFormatterService {
      final() {
        return '.'
      }
    }
    const include = fc.record({
      args: fc.oneof(fc.boolean(), fc.record({ start: fc.boolean(), end: fc.boolean() })),
      result: fc.boolean(),
    })
    const data = fc.dictionary(fc.constantFrom('a', 'b', '"\n'), fc.jsonValue({ maxDepth: 3 }), {
      noNullPrototype: true,
    })
    const plain = [held(text), held(fc.double()), held(data), held(data, (value) => new Box(value))]
    const argsOf = (...kinds) => fc.array(fc.oneof(...kinds), { maxLength: 3 })
    const tight = fc.record({
      depth: fc.integer({ min: 1, max: 4 }),
      items: fc.nat(4),
      length: fc.oneof(fc.nat(80), fc.constant(8192)),
    })
    // Under `redact` the formatter prints a copy, in which what cannot be read is a string already.
    const hostile = redact.length > 0 ? [] : [any, held(any, ([value]) => ({ value }))]
    const usual = { args: true, result: true }
    fc.assert(
      fc.property(
        argsOf(...plain, ...hostile),
        tight,
        fc.oneof(fc.constant(usual), include),
        (args, limits, include) => {
          const lines = (formatter) => {
            const written = []
            setConfig({ formatter, include, redact, limits, log: (line) => void written.push(line) })
            a.m(...args.flat())
            return written
          }
          expect(lines(new ClassLoggerFormatterService())).toEqual(lines(new Unhurried()))
        },
      ),
      settings,
    )
  },
)

test('plain data within the limits prints as JSON.stringify prints it, down to a limit that it just fits', () => {
  const data = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 4 }))
  fc.assert(
    fc.property(data, (value) => {
      const json = JSON.stringify(value)
      const [, line] = output(value, { include: { args: false }, limits: { length: json.length } })
      expect(line).toBe(`A.m -> done. Res: ${json}.`)
    }),
    settings,
  )
})
