// What the model decides of a log: what failed, where that began, and whose time it was.
import { Calls } from '../../viewer/src/log/calls'
import { entryOf } from '../../viewer/src/log/entries'
import { blameOf, failedRoots, fateOf, leadOf, nextOrigin } from '../../viewer/src/model/errors'
import { folded } from '../../viewer/src/model/folds'
import { Outline } from '../../viewer/src/model/outline'
import { search } from '../../viewer/src/model/search'
import { storyOf } from '../../viewer/src/model/story'
import { totalsOf } from '../../viewer/src/model/totals'
import { Trace } from '../../viewer/src/model/trace'
import { errorOf, eventsOf } from '../support/log'

function traceOf(events) {
  const log = new Calls()
  for (const event of events) log.add(entryOf({ record: JSON.parse(JSON.stringify(event)), source: '' }))
  log.finish()
  const { calls, notes, values, methods, processes, dropped, counted, beganAt, endedAt } = log
  const trace = new Trace({
    calls,
    notes,
    values: values.texts,
    methods: methods.items,
    processes: processes.items,
    dropped,
    counted,
    beganAt,
    endedAt,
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
  const steps = Array.from({ length: 200 }, (_, index) => ['A.step', { args: { index } }])
  const trace = traceOf(
    eventsOf(['A.order', { error: refused }, ...steps, ['A.charge', { error: refused }], ['A.after']]),
  )
  const nameOf = (call) => trace.nameOf(call) + (trace.valueAt(trace.calls[call].args)[0].index ?? '')
  const names = [...storyOf(trace, 0, 40)].map(nameOf)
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

describe('a guess is no fact', () => {
  const status = { ...errorOf('Responded with status 500'), status: 500 }

  test.each([
    ['request', status, 'last error before the 500'],
    ['test', errorOf('expected another error'), 'last error before the failure'],
  ])('where a %s fails with an error of its own, the call that threw is a lead', (kind, error, label) => {
    const trace = traceOf(
      eventsOf(['A.root', { kind, error }, ['A.handle', {}, ['A.charge', { error: refused }], ['A.undo']]]),
    )
    expect([blamed(trace), leadOf(trace, 0)]).toEqual([
      false,
      { call: trace.find('A.charge'), label, isSure: false },
    ])
  })

  test('the next error is the blamed one first', () => {
    const trace = traceOf(
      eventsOf([
        'A.order',
        { error: refused },
        ['A.peek', { error: miss }],
        ['A.fine'],
        ['A.charge', { error: refused }],
      ]),
    )
    const first = nextOrigin(trace, trace.find('A.fine'), 1)
    expect([first, nextOrigin(trace, first, 1)].map((call) => trace.nameOf(call))).toEqual([
      'A.charge',
      'A.peek',
    ])
  })
})

describe('where work overlaps', () => {
  const START = 1_800_000_000_000
  const inTime = (events) => traceOf(events.toSorted((a, b) => a.at - b.at))
  const totalOf = (trace, name) => totalsOf(trace, trace.roots).find((each) => each.name === name)

  test.each([inTime, traceOf])("another call's synchronous work is not a pending call's own", (read) => {
    const trace = read([
      ...eventsOf(['A.wait', { ms: 100 }]),
      ...eventsOf(['A.work', { ms: 80 }], { firstId: 2, at: START + 10 }),
    ])
    expect(['A.wait', 'A.work'].map((name) => totalOf(trace, name).own)).toEqual([20, 80])
  })

  test('waits side by side count once', () => {
    const waits = [1, 2, 3].map((startsAt) => ['A.fetch', { startsAt, ms: 50 }])
    const events = eventsOf(['A.all', { ms: 54 }, ...waits]).map((event) => ({ ...event, line: 1 }))
    expect(totalOf(inTime(events), 'A.fetch')).toMatchObject({
      count: 3,
      own: expect.closeTo(52),
      total: expect.closeTo(52),
    })
  })

  test("a call that hangs has run until the log's last record", () => {
    const trace = inTime([
      ...eventsOf(['A.hang', { isOpen: true }]),
      ...eventsOf(['A.later'], { pid: 8, at: START + 999 }),
    ])
    expect(totalOf(trace, 'A.hang')).toMatchObject({ own: 1000, total: 1000 })
  })
})

describe("the app's own lines", () => {
  const events = eventsOf(['A.loop', {}, ...Array(6).fill(['A.step'])]).map((event) => ({
    ...event,
    line: 1,
  }))
  const line = { callId: 1, pid: 7, level: 30, msg: 'half way', time: events[6].at }
  const kindsIn = (trace) =>
    new Outline(trace, [0]).rows.slice(1).map(({ item }) => item.calls?.length ?? 'line')

  test('stand inside a loop where they were written', () =>
    expect(kindsIn(traceOf(events.toSpliced(7, 0, line)))).toEqual([3, 'line', 3]))

  test('and so under failuresOnly, within one millisecond too', () => {
    const held = events.map((event, index) => ({
      ...event,
      at: events[0].at + index / 100,
      durationMs: 0.01,
      linesBefore: event.callId > 4 ? 1 : undefined,
    }))
    expect(kindsIn(traceOf([{ ...line, time: events[0].at }, ...held]))).toEqual([3, 'line', 3])
  })
})

test('like roots of two processes are folded apart', () => {
  const events = [7, 8].flatMap((pid) =>
    [1, 2, 3].flatMap((firstId) => eventsOf(['A.job'], { pid, firstId, at: pid * 1e12 + firstId })),
  )
  const trace = traceOf(events.map((event) => ({ ...event, line: 1 })))
  expect(folded(trace, trace.roots, 1).map(({ calls }) => calls.length)).toEqual([3, 3])
})

test.each([
  ['price: NaN', 1],
  ['10n', 1],
  ['undefined', 1],
  ['nan', 2],
  ['NaN', 1],
])('a search for %j goes by the text that is shown', (query, count) => {
  const classes = { '/args/price': 'NaN', '/args/id': 'BigInt', '/args/note': 'undefined' }
  const trace = traceOf(
    eventsOf([
      'A.a',
      { args: { price: 'NaN', id: '10' }, classes, result: 1 },
      ['A.b', { result: 'banana' }],
    ]),
  )
  expect(search(trace, query)).toHaveLength(count)
})
