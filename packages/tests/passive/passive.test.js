// With `passive`, no output runs a getter, a trap or a `toJSON` of the program's.
import fc from 'fast-check'
import { outputsFor } from '../support/outputs'

const ran = []
const spy = (name) => () => (ran.push(name), 'ran')
const getter = (holder, key) =>
  Object.defineProperty(holder, key, { get: spy(`get ${String(key)}`), enumerable: true, configurable: true })
const TRAPS = Object.fromEntries(
  Object.getOwnPropertyNames(Reflect).map((name) => [
    name,
    (...args) => (ran.push(name), Reflect[name](...args)),
  ]),
)

/** The keys by which a value's kind is told, or that a view of one reads. */
const KEYS = [
  ...'a password toJSON toString valueOf then constructor name message stack cause errors error suppressed'.split(
    ' ',
  ),
  ...'size length headers method url status statusCode req res socket request response app subscribe pipe'.split(
    ' ',
  ),
  ...'fieldName parentType path getHandler getClass type href source byteLength buffer config'.split(' '),
  Symbol.toStringTag,
  Symbol.iterator,
  Symbol.toPrimitive,
]
const HOLDERS = [
  (value) => ({ value }),
  (value) => ({ password: value }),
  (value) => ({ method: 'GET', url: value, headers: value, status: value }),
  (value) => Object.assign(Object.create(null), { value }),
  (value) => [value, 1],
  (value) => new Map([[value, value]]),
  (value) => new Set([value]),
  (value) => new Error('outer', { cause: value }),
  (value) => new AggregateError([value]),
  (value) => Object.assign(new (class Box {})(), { value }),
  (value) => Object.assign(new (class Own extends Map {})(), { value }),
  (value) => Object.assign(new (class Fault extends Error {})(), { value }),
  (value) => Object.assign(() => {}, { value }),
  (value) => (typeof value === 'object' && value ? Object.create(value) : {}),
  () => new Date(0),
  () => new URL('https://example.com/?token=1'),
  () => /x/,
  () => new Uint8Array(2),
  () => Promise.resolve(),
]
const TWISTS = [
  (holder) => holder,
  (holder, key) =>
    Object.getOwnPropertyDescriptor(holder, key)?.configurable === false ? holder : getter(holder, key),
  (holder, key) => Object.setPrototypeOf(holder, getter(Object.create(Object.getPrototypeOf(holder)), key)),
  (holder, key) => (
    key === 'length' || Reflect.defineProperty(holder, key, { value: spy(`call ${String(key)}`) }),
    holder
  ),
  (holder) => (Reflect.defineProperty(holder, 'toJSON', { value: spy('toJSON'), enumerable: true }), holder),
  (holder) => new Proxy(holder, TRAPS),
  (holder) => Object.setPrototypeOf(holder, new Proxy(Object.getPrototypeOf(holder) ?? {}, TRAPS)),
]

const layers = fc.array(fc.tuple(...[HOLDERS, TWISTS, KEYS].map((list) => fc.nat(list.length - 1))), {
  minLength: 1,
  maxLength: 3,
})

test.each([{}, { redact: ['password'] }])('with %j', (config) =>
  fc.assert(
    fc.property(layers, (chosen) => {
      const value = chosen.reduce(
        (inner, [holder, twist, key]) => TWISTS[twist](HOLDERS[holder](inner), KEYS[key]),
        'text',
      )
      ran.length = 0
      const { line, faults } = outputsFor([value], { ...config, passive: true }, () => '')
      expect([ran, faults, typeof line]).toEqual([[], [], 'string'])
    }),
    { seed: 20261224, numRuns: 4000 },
  ),
)
