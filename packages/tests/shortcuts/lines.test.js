// The quick way to a line gives what the core gives, and reads each value as often.
import fc from 'fast-check'
import { resetConfig, setConfig } from 'logweave'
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
      fc.constantFrom('record', 'record', 'instance', 'getters'),
      fc.array(fc.tuple(fc.constantFrom(...KEYS), tie('recipe')), { maxLength: 4 }),
    ),
  ),
}))

class Item {}

function make([kind, parts], world, holder) {
  if (kind === 'leaf') return parts
  if (kind === 'date') return new Date(0)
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
  return made
}

const CHANGES = [
  () => {},
  (object) => Reflect.set(object, Object.keys(object)[0] ?? 0, 'changed'),
  (object) => Reflect.deleteProperty(object, Object.keys(object).at(-1)),
  (object) => Reflect.set(object, 'added', { password: 'hunter22' }),
  (object) =>
    Array.isArray(object) ||
    Object.setPrototypeOf(object, object instanceof Item ? Object.prototype : Item.prototype),
]

const config = fc.record(
  {
    redact: fc.constantFrom(['password'], [/token/]),
    redactCredentials: fc.boolean(),
    limits: fc.record({
      depth: fc.constantFrom(1, 2, 8),
      items: fc.constantFrom(1, 3, 100),
      length: fc.constantFrom(30, 80, 8192),
    }),
  },
  { requiredKeys: [] },
)

test('for values that change during the call too', () =>
  fc.assert(
    fc.property(
      config,
      fc.array(recipe, { maxLength: 3 }),
      recipe,
      fc.nat(),
      fc.constantFrom(...CHANGES),
      (given, args, result, which, change) => {
        function observed(include) {
          const world = { lines: [], reads: 0, objects: [] }
          resetConfig()
          setConfig({
            ...given,
            include,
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
        // The shortcut takes only the plain `true`.
        const [[quickLines, quickReads], [lines, reads]] = [
          observed({}),
          observed({ args: { start: true, end: true } }),
        ]
        expect(quickLines).toEqual(lines)
        expect(quickReads).toBeLessThanOrEqual(reads)
      },
    ),
    { seed: 20261224, numRuns: 6000 },
  ))
