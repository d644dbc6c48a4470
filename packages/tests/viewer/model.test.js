// What the model decides of a log: what failed, where that began, and whose time it was.
import { Calls } from '../../viewer/src/log/calls'
import { entryOf } from '../../viewer/src/log/entries'
import { blameOf, failedRoots, fateOf } from '../../viewer/src/model/errors'
import { storyOf } from '../../viewer/src/model/story'
import { totalsOf } from '../../viewer/src/model/totals'
import { Trace } from '../../viewer/src/model/trace'
import { errorOf, eventsOf } from '../support/log'

function traceOf(events) {
  const log = new Calls()
  for (const event of events) log.add(entryOf({ record: JSON.parse(JSON.stringify(event)), source: '' }))
  log.finish()
  const { calls, notes, values, methods, processes, dropped } = log
  const trace = new Trace({
    calls,
    notes,
    values: values.texts,
    methods: methods.items,
    processes: processes.items,
    dropped,
  })
  return Object.assign(trace, { find: (name) => trace.inOrder.find((call) => trace.nameOf(call) === name) })
}

const [miss, refused, late] = ['cache miss', 'refused', 'already closed'].map((message) => errorOf(message))
const blamed = (trace) => blameOf(trace, 0) !== undefined && trace.nameOf(blameOf(trace, 0))

describe('blame', () => {
  test('goes to the error that the root ended with, and the others are caught', () => {
    const trace = traceOf(
      eventsOf([
        'A.order',
        { error: refused },
        ['A.peek', { error: miss }],
        ['A.pay', { error: refused }, ['A.charge', { error: refused }]],
        ['A.close', { error: late }],
      ]),
    )
    expect(blamed(trace)).toBe('A.charge')
    expect(['A.peek', 'A.pay', 'A.charge', 'A.close'].map((name) => fateOf(trace, trace.find(name)))).toEqual(
      ['caught', 'fatal', 'fatal', 'caught'],
    )
  })

  test('follows a cause', () =>
    expect(
      blamed(
        traceOf(
          eventsOf(['A.order', { error: errorOf('no order', refused) }, ['A.charge', { error: refused }]]),
        ),
      ),
    ).toBe('A.charge'))

  test('stays with a root that threw an error of its own', () =>
    expect(blamed(traceOf(eventsOf(['A.order', { error: refused }, ['A.peek', { error: miss }]])))).toBe(
      'A.order',
    ))

  test('of two attempts, goes to the last', () => {
    const trace = traceOf(
      eventsOf([
        'A.order',
        { error: refused },
        ['A.first', { error: refused }],
        ['A.second', { error: refused }],
      ]),
    )
    expect(blamed(trace)).toBe('A.second')
  })

  test('goes to no call where a test failed on an assertion', () =>
    expect(
      blamed(traceOf(eventsOf(['adds', { kind: 'test', error: refused }, ['A.peek', { error: miss }]]))),
    ).toBe(false))

  test('an error under a call with no end is not caught', () => {
    const trace = traceOf(eventsOf(['A.order', { isOpen: true }, ['A.charge', { error: refused }]]))
    expect([failedRoots(trace), fateOf(trace, 1)]).toEqual([[], 'unfinished'])
  })
})

test('among tests, only a test counts as failed', () => {
  const trace = traceOf([
    ...eventsOf(['A.setUp', { error: miss }]),
    ...eventsOf(['throws', { kind: 'test' }, ['A.charge', { error: refused }]], { firstId: 10 }),
    ...eventsOf(['hangs', { kind: 'test', error: late }], { firstId: 20 }),
  ])
  expect(failedRoots(trace).map((root) => trace.nameOf(root))).toEqual(['hangs'])
})

describe('own time', () => {
  test('leaves out what logging the children cost', () => {
    const trace = traceOf(eventsOf(['A.loop', { ms: 100, loggingMs: 90 }, ['A.step', { ms: 6 }]]))
    expect(totalsOf(trace, [0]).map(({ name, own, total }) => [name, own, total])).toEqual([
      ['A.loop', 4, 10],
      ['A.step', 6, 6],
    ])
  })

  test('counts children that overlap once', () => {
    const trace = traceOf(
      eventsOf(['A.all', { ms: 50 }, ['A.one', { ms: 40 }], ['A.two', { ms: 40, startsAt: 2 }]]).sort(
        (a, b) => a.at - b.at,
      ),
    )
    expect(trace.times.own[0]).toBe(9)
  })

  test('is never negative', () =>
    expect(traceOf(eventsOf(['A.quick', { ms: 2, loggingMs: 5 }, ['A.slow', { ms: 40 }]])).times.own[0]).toBe(
      0,
    ))
})

test('the story of a long tree has the way to the failure, and the calls just before it', () => {
  const steps = Array.from({ length: 200 }, (_, index) => [`A.step${index}`])
  const trace = traceOf(
    eventsOf(['A.order', { error: refused }, ...steps, ['A.charge', { error: refused }], ['A.after']]),
  )
  const names = [...storyOf(trace, 0, 40)].map((call) => trace.nameOf(call))
  expect(names).toEqual(expect.arrayContaining(['A.order', 'A.charge', 'A.step199']))
  expect(names).not.toContain('A.step0')
  expect(names.length).toBeLessThanOrEqual(40)
})

test('threads with the same ids stay apart', () => {
  const [main, worker] = [
    eventsOf(['A.main', {}, ['A.step']]),
    eventsOf(['A.worker', {}, ['A.step']]).map((event) => ({ ...event, thread: 1 })),
  ]
  const trace = traceOf(main.flatMap((event, index) => [event, worker[index]]))
  expect(trace.roots.map((root) => trace.size[root])).toEqual([2, 2])
})
