import { setConfig } from 'logweave'
import { capture, captureEvents, fakeClock } from '../support/capture'
import { run } from '../support/compile'

capture()

const CATS = `
  @LogClass() export class Cats {
    constructor(public lives?: number) {}
    @Log() eat(food, { size }: any = {}, ...rest) { return food?.() }
  }`

test('a call gives a start and an end that share an id', () => {
  const [advance, events] = [fakeClock(), captureEvents()]
  const { Cats } = run(CATS)
  const milk = () => (advance(5), 'purr')
  new Cats(9).eat(milk, { size: 1 }, 2, 3)
  const site = { level: 'info', className: 'Cats', file: 'src/sample.ts' }
  const id = events[0].callId
  const args = { food: '[Function: milk]', 1: { size: 1 }, rest: [2, 3] }
  const call = { ...site, methodName: 'eat', line: 4, callId: id + 1, args }
  expect(events).toStrictEqual([
    {
      ...site,
      phase: 'construct',
      message: 'Cats.construct',
      methodName: 'construct',
      line: 3,
      callId: id,
      args: { lives: 9 },
    },
    { ...call, phase: 'start', message: 'Cats.eat' },
    { ...call, phase: 'done', message: 'Cats.eat -> done', result: 'purr', durationMs: 5 },
  ])
})

test('an error has its type, code and causes, and its duration in errors-only mode', () => {
  const events = captureEvents()
  setConfig({ minLevel: 'error' })
  const cause = Object.assign(new TypeError('inner', { cause: 7n }), { stack: 'S2' })
  const error = Object.assign(new RangeError('outer', { cause }), {
    stack: 'S1',
    code: 'E',
    toJSON: () => 'hidden',
  })
  expect(() =>
    new (run(CATS).Cats)().eat(() => {
      throw error
    }),
  ).toThrow(error)
  expect(events).toEqual([
    expect.objectContaining({ phase: 'error', message: 'Cats.eat -> error', durationMs: expect.any(Number) }),
  ])
  expect(events[0].error).toStrictEqual({
    type: 'RangeError',
    message: 'outer',
    stack: 'S1',
    code: 'E',
    cause: { type: 'TypeError', message: 'inner', stack: 'S2', cause: '7' },
  })
})

test('events follow include and limits, and hold copies', () => {
  const events = captureEvents()
  setConfig({
    include: { construct: false, args: false, classInstance: { start: false, end: true } },
    limits: { items: 2 },
  })
  const list = [1, new Map([['a', NaN]]), 3]
  new (run(CATS).Cats)(9).eat(() => list)
  list[0] = 'changed'
  expect(events.map(({ args, instance, result }) => [args, instance, result])).toEqual([
    [undefined, undefined, undefined],
    [undefined, { lives: 9 }, [1, { a: 'NaN' }, '…']],
  ])
})

test('isEnabled is asked before anything is read', () => {
  const [sink, read] = [Object.assign(jest.fn(), { isEnabled: (level) => level === 'error' }), jest.fn()]
  setConfig({ sink })
  new (run(CATS).Cats)().eat(undefined, {
    get other() {
      return read()
    },
  })
  expect([sink.mock.calls, read.mock.calls]).toEqual([[], []])
})

test('locations: false leaves out the file and the line', () => {
  const events = captureEvents()
  new (run(CATS, {}, { options: { locations: false } }).Cats)().eat()
  expect(events.map((event) => 'file' in event || 'line' in event)).toEqual([false, false, false])
})

test('a clock that is set back gives no negative duration', () => {
  const [advance, events] = [fakeClock(), captureEvents()]
  new (run(CATS).Cats)().eat(() => advance(-5))
  expect(events.at(-1).durationMs).toBe(0)
})
