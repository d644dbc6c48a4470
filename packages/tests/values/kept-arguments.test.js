// An end line keeps the start line's text for arguments that have not changed. It is the line that reading anew gives.
import fc from 'fast-check'
import { ClassLoggerFormatterService, resetConfig, setConfig } from 'logweave'
import { run } from '../support/compile'

const { shop } = run(
  'class Shop { @Log() act(work, ...values) { return work() } }; export const shop = new Shop()',
)

const KEYS = [
  'id',
  'name',
  'value',
  'token',
  'password',
  'toJSON',
  'req',
  '__proto__',
  'a"b',
  'k'.repeat(30),
  '7',
]
const TEXTS = [
  '',
  'tea',
  'password',
  'hunter22',
  'say hunter22',
  'a"b\n',
  '?token=abc',
  '--password',
  'é',
  'x'.repeat(70),
]

/** A recipe, so that each way gets a value of its own. */
const { recipe } = fc.letrec((tie) => ({
  recipe: fc.oneof(
    { maxDepth: 4 },
    fc.tuple(
      fc.constant('leaf'),
      fc.constantFrom(...TEXTS, 0, -0, 1.5, NaN, true, false, null, undefined, 7n, Symbol.iterator, Math.max),
    ),
    fc.tuple(fc.constantFrom('date', 'map', 'cycle', 'throws')),
    fc.tuple(fc.constant('list'), fc.array(tie('recipe'), { maxLength: 4 })),
    fc.tuple(
      fc.constantFrom('record', 'record', 'instance', 'getters', 'proxy'),
      fc.array(fc.tuple(fc.constantFrom(...KEYS), tie('recipe')), { maxLength: 4 }),
    ),
  ),
}))

class Item {}

function make([kind, parts], world, holder) {
  if (kind === 'leaf') return parts
  if (kind === 'date') return world.objects[world.objects.push(new Date(0)) - 1]
  if (kind === 'map') return new Map([['token', 'abc']])
  if (kind === 'cycle') return holder
  if (kind === 'throws')
    return {
      get id() {
        throw world.reads++
      },
    }
  const made = kind === 'list' ? [] : kind === 'instance' ? new Item() : {}
  world.objects.push(made)
  parts.forEach((part, index) => {
    const [key, inner] = kind === 'list' ? [index, part] : part
    const value = make(inner, world, made)
    const slot = kind === 'getters' ? { get: () => (world.reads++, value) } : { value, writable: true }
    if (key !== 'toJSON' || typeof value !== 'function')
      Object.defineProperty(made, key, { ...slot, enumerable: true, configurable: true })
  })
  return kind === 'proxy'
    ? new Proxy(made, {
        get: (...asked) => (
          typeof asked[1] === 'string' && asked[1] in made && asked[1] !== 'toJSON' && world.reads++,
          Reflect.get(...asked)
        ),
      })
    : made
}

const CHANGES = [
  () => {},
  (object) => object.setTime?.(5),
  (object) => Reflect.set(object, Object.keys(object)[0] ?? 0, 'changed'),
  (object) => Reflect.deleteProperty(object, Object.keys(object).at(-1)),
  (object) => Reflect.set(object, 'added', { password: 'hunter22' }),
  (object) =>
    Array.isArray(object) ||
    object instanceof Date ||
    Object.setPrototypeOf(object, object instanceof Item ? Object.prototype : Item.prototype),
]

const config = fc.record(
  {
    redactCredentials: fc.boolean(),
    limits: fc.record({
      depth: fc.constantFrom(1, 2, 8),
      items: fc.constantFrom(1, 3, 100),
      length: fc.constantFrom(30, 80, 8192),
    }),
  },
  { requiredKeys: [] },
)

/** A formatter with an override prints every line from the values themselves. */
const ANEW = new (class extends ClassLoggerFormatterService {
  final() {
    return '.'
  }
})()

test('for values that change during the call too', () =>
  fc.assert(
    fc.property(
      config,
      fc.array(recipe, { maxLength: 3 }),
      recipe,
      fc.nat(),
      fc.constantFrom(...CHANGES),
      (given, args, result, which, change) => {
        function observed(formatter) {
          const world = { lines: [], reads: 0, objects: [] }
          resetConfig()
          setConfig({
            ...given,
            formatter,
            log: (line) => void world.lines.push(line),
            onError: (fault) => void world.lines.push(fault),
          })
          const values = args.map((each) => make(each, world))
          shop.act(
            () => (change(world.objects[which % world.objects.length] ?? {}), make(result, world)),
            ...values,
          )
          return [world.lines, world.reads]
        }
        const [[keptLines, keptReads], [lines, reads]] = [observed(), observed(ANEW)]
        expect(keptLines).toEqual(lines)
        // Only a change makes it read a field a second time for one line.
        expect(keptReads).toBeLessThanOrEqual(change === CHANGES[0] ? reads : reads * 2)
      },
    ),
    { seed: 20261224, numRuns: 6000 },
  ))

test("a getter whose answer changes never gets a secret past the rules, and a Proxy's toJSON is not made up", () => {
  const lines = []
  resetConfig()
  setConfig({ redact: ['password'], log: (line) => void lines.push(line) })
  let turn = 0
  const fickle = {
    get user() {
      return turn++ % 2 ? { password: 'hunter22' } : 'ann'
    },
  }
  const remote = new Proxy(
    { id: 1 },
    { get: (target, key) => (key === 'toJSON' ? () => 'hunter22' : target[key]) },
  )
  for (let round = 0; round < 3; round++) shop.act(() => {}, fickle, remote)
  expect(lines.join()).toContain('{"password":"[Redacted]"}')
  expect(lines.filter((line) => line.includes('hunter22') || !line.includes('{"id":1}'))).toEqual([])
})

test('plain data has the JSON of the value itself, with nothing that could forge or turn a line', () =>
  fc.assert(
    fc.property(
      fc.dictionary(fc.string({ unit: 'binary' }), fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' })),
      (value) => {
        const lines = []
        resetConfig()
        setConfig({ limits: { depth: Infinity, length: Infinity }, log: (line) => void lines.push(line) })
        shop.act(() => value, '\u202e\u2066')
        expect(JSON.parse(lines[1].split('. Res: ').slice(1).join('. Res: ').slice(0, -1))).toEqual(
          JSON.parse(JSON.stringify(value)),
        )
        expect(lines[0]).toContain('\\u202e\\u2066')
        expect(lines.join()).not.toMatch(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/u)
      },
    ),
    { seed: 20261225, numRuns: 500 },
  ))
