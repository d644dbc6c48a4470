// Lines, events, @LogStartEnd and a formatter's copies all show the same parts of a value, and hide the same.
import fc from 'fast-check'
import { outputsFor } from '../support/outputs'

class Box {
  constructor(fields) {
    Object.assign(this, fields)
  }
}
class Masked extends Box {
  toJSON() {
    return { shown: this.shown }
  }
}
class Pairs extends Map {
  toJSON() {
    return [...this]
  }
}
class Opaque extends Box {}
const serializer = (value) => (value instanceof Opaque ? { shown: value.shown } : undefined)
const error = (cause) => Object.assign(new Error('failed', { cause }), { stack: 'S' })

/** Each shows `shown`, and hides `hidden`. */
const HOLDERS = [
  (shown, hidden) => ({ shown, pin: hidden }),
  (shown, hidden) => [shown, `?pin=${hidden}`],
  (shown, hidden) => new Box({ shown, pin: hidden }),
  (shown, hidden) => new Masked({ shown, hidden }),
  (shown, hidden) => new Opaque({ shown, hidden }),
  (shown, hidden) => ({ hidden, toJSON: () => ({ shown }) }),
  (shown, hidden) => new Map(Object.entries({ shown, pin: hidden })),
  (shown, hidden) => new Pairs(Object.entries({ shown, pin: hidden })),
  (shown, hidden) => new Set([shown, new URL(`a://b:${hidden}@c`)]),
  (shown, hidden) => [shown, new Headers({ cookie: hidden }), new Request(`http://a.test/?token=${hidden}`)],
  (shown, hidden) => Object.assign(error(shown), { authToken: hidden }),
  (shown, hidden) => Object.assign(error(shown), { config: { data: hidden }, response: { status: 1 } }),
  (shown, hidden) => Object.assign(new AggregateError([shown]), { stack: 'S', pin: hidden }),
]

test('each output has the innermost value, and none has a hidden one', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(HOLDERS.length - 1), { minLength: 1, maxLength: 3 }), (picks) => {
      const value = picks.reduce((inner, pick) => HOLDERS[pick](inner, 'HIDDEN'), 'INNERMOST')
      const { faults, line, subclassed, ...others } = outputsFor([value], { redact: ['pin'], serializer })
      expect([faults, subclassed]).toEqual([[], line])
      for (const text of [line, ...Object.values(others).map((output) => JSON.stringify(output))])
        expect(text).toMatch(/^(?!.*HIDDEN).*INNERMOST/)
    }),
    { seed: 20261221, numRuns: 600 },
  )
})

test('inside plain data, a line and an event are the same JSON', () => {
  const withoutErrors = HOLDERS.slice(0, -3)
  fc.assert(
    fc.property(
      fc.jsonValue({ maxDepth: 2 }),
      fc.array(fc.constantFrom(...withoutErrors), { maxLength: 4 }),
      fc.integer({ min: 1, max: 8 }),
      fc.nat(4),
      (leaf, holders, depth, items) => {
        const value = { value: holders.reduce((inner, hold) => hold(inner, 'HIDDEN'), leaf) }
        const { line, event } = outputsFor([value], { redact: ['pin'], serializer, limits: { depth, items } })
        expect(JSON.parse(line)).toEqual(event[0])
      },
    ),
    { seed: 20261221, numRuns: 600 },
  )
})
