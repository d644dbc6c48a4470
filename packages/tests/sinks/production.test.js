// Fields, Observables, and the options of failuresOnly and treeSink.
import { combineSinks, currentFields, setConfig } from 'logweave'
import { logRequests } from 'logweave/http'
import { pinoSink } from 'logweave/pino'
import { failuresOnly, jsonSink } from 'logweave/sinks'
import { treeSink } from 'logweave/tree'
import pino from 'pino'
import { defer, from, lastValueFrom, NEVER, of, Subject, take, throwError } from 'rxjs'
import { capture, captureEvents, fakeClock } from '../support/capture'
import { run } from '../support/compile'

const { lines, faults } = capture()

const jobsWith = (config = {}) =>
  run(
    `class Jobs { @Log(config) run(work) { return work() } @Log() step(n) { return n } } export const jobs = new Jobs()`,
    { config },
    { options: { callTree: true } },
  ).jobs
const jobs = jobsWith()
const fail = () => {
  throw new RangeError('no')
}
const failAfter = (work) => expect(() => jobs.run(() => (work(), fail()))).toThrow('no')
const messages = (events) => events.map(({ message }) => message)

describe('failuresOnly', () => {
  function hold(options) {
    const written = []
    setConfig({ sink: failuresOnly((event) => void written.push(event), options) })
    return written
  }

  test.each([
    [{}, 0],
    [{ slowMs: 50 }, 0],
    [{ slowMs: 49 }, 4],
    [{ sample: 0 }, 0],
    [{ sample: 1 }, 4],
    [{ when: ({ result }) => result === 7 }, 4],
    [{ when: ({ result }) => result === 8 }, 0],
  ])('with %j, a tree of 50 ms that succeeds writes %i events', (options, count) => {
    const [written, wait] = [hold(options), fakeClock()]
    jobs.run(() => (wait(50), jobs.step(7)))
    expect(written).toHaveLength(count)
  })

  test('values are as they were, and each event has its own time', () => {
    const [written, wait, list] = [hold(), fakeClock(), [1]]
    failAfter(() => (wait(5), jobs.step(list), list.push(2)))
    expect(written[1].args).toEqual({ n: [1] })
    expect(written[1].at - written[0].at).toBeCloseTo(5, 1)
  })

  test('past its limit the oldest events go, but not the start of a running call', () => {
    const written = hold({ limit: 4 })
    failAfter(() => [1, 2, 3, 4, 5].map((n) => jobs.step(n)))
    expect([written[0].message, written[0].dropped + written.length]).toEqual(['Jobs.run', 12])
    expect(written.length).toBeLessThanOrEqual(5)
    expect(written.at(-2).result).toBe(5)
  })

  test('a when that throws goes to onError, and the tree is still written', () => {
    const written = hold({ when: fail })
    failAfter(() => jobs.step(1))
    expect([written.length, faults().length]).toEqual([4, 3])
  })

  test('a sink that fails in the middle of a tree gets the rest of it', () => {
    const written = []
    setConfig({ sink: failuresOnly((event) => void (written.push(event) === 2 && fail())) })
    failAfter(() => jobs.step(1))
    expect([written.length, faults().length]).toEqual([4, 1])
  })

  test('treeSink prints it for a terminal', () => {
    const printed = []
    setConfig({ sink: failuresOnly(treeSink({ log: (line) => void printed.push(line) })) })
    failAfter(() => jobs.step(1))
    expect(printed.map((line) => line.replace(/^#\d+ | \([\d.]+m?s\)$/g, ''))).toEqual([
      expect.stringContaining('Jobs.run(work: '),
      '│ Jobs.step(n: 1)',
      '│ ← Jobs.step: 1',
      '✗ Jobs.run: RangeError: no',
    ])
  })
})

describe('fields', () => {
  test('layers add up, and calls below inherit them from one whose level is off', () => {
    const events = captureEvents()
    setConfig({ fields: { app: 'shop' }, minLevel: 'info', redact: ['pin'] })
    const seen = jobsWith({ level: 'debug', fields: (work) => ({ job: work.length, pin: 1 }) }).run(() => {
      jobs.step(1)
      return currentFields()
    })
    const fields = { app: 'shop', job: 0, pin: '[Redacted]' }
    expect(events.map((event) => event.fields)).toEqual([fields, fields])
    expect([seen, currentFields()]).toEqual([expect.objectContaining(fields), {}])
  })

  test('a line ends with them', () => {
    setConfig({ fields: { app: 'shop' } })
    jobs.step(1)
    expect(lines()[0]).toBe('Jobs.step. Args: [1]. Fields: {"app":"shop"}.')
  })

  test('a function that throws goes to onError, and the call and its events go on', () => {
    const events = captureEvents()
    expect(jobsWith({ fields: fail }).run(() => 3)).toBe(3)
    expect([events.length, faults().length]).toEqual([2, 1])
  })

  test("none takes the place of the event's keys or the logger's", () => {
    const written = []
    const write = (line) => void written.push(JSON.parse(line))
    const sink = combineSinks(pinoSink(pino({}, { write }).child({ region: 'eu' })), jsonSink(write))
    setConfig({ sink, fields: { level: 'mine', msg: 'mine', callId: 'mine', region: 'mine', job: 1 } })
    jobs.step(1)
    const own = { callId: expect.any(Number), args: { n: 1 } }
    expect(written.slice(0, 2)).toMatchObject([
      { ...own, level: 30, msg: 'Jobs.step', region: 'eu', job: 1, fieldLevel: 'mine', fieldRegion: 'mine' },
      { ...own, level: 'info', fields: { level: 'mine' } },
    ])
  })
})

describe('followObservables', () => {
  let events
  beforeEach(() => {
    events = captureEvents()
    setConfig({ followObservables: true })
  })

  test('the call ends with the last value of its first subscription, which only the program makes', async () => {
    const values = jobs.run(() => defer(() => from([jobs.step(1), 2])))
    expect(messages(events)).toEqual(['Jobs.run'])
    expect([await lastValueFrom(values), await lastValueFrom(values)]).toEqual([2, 2])
    expect(
      events.filter(({ phase }) => phase === 'done').map(({ result, depth }) => [result, depth]),
    ).toEqual([
      [1, 1],
      [2, 0],
      [1, 0],
    ])
  })

  test('it ends with an error, and when the subscriber leaves', async () => {
    await expect(lastValueFrom(jobs.run(() => throwError(() => 'no')))).rejects.toBe('no')
    jobs
      .run(() => NEVER)
      .subscribe()
      .unsubscribe()
    expect(await lastValueFrom(jobs.run(() => of(1, 2, 3)).pipe(take(2)))).toBe(2)
    expect(events.filter(({ phase }) => phase !== 'start')).toMatchObject([
      { error: 'no' },
      { phase: 'done' },
      { result: 2 },
    ])
  })

  test('a Subject is returned untouched', () => {
    const subject = new Subject()
    expect([jobs.run(() => subject) === subject, events[1].result]).toEqual([true, 'Subject {…}'])
  })
})

test.each([
  [() => setConfig({ passive: 'yes' }), 'passive'],
  [() => setConfig({ redactCredentials: 1 }), 'redactCredentials'],
  [() => setConfig({ fields: 'a' }), 'fields'],
  [() => setConfig({ followObservables: 1 }), 'followObservables'],
  [() => logRequests({ feilds: {} }), 'feilds'],
  [() => failuresOnly(), 'needs a sink'],
  [() => failuresOnly(jsonSink(), { slow: 1 }), 'no option "slow"'],
  [() => failuresOnly(jsonSink(), { sample: 2 }), 'sample of failuresOnly'],
  [() => failuresOnly(jsonSink(), { limit: 0 }), 'limit of failuresOnly'],
  [() => jsonSink(process.stdout), 'write of jsonSink'],
  [() => treeSink({ color: true }), 'no option "color"'],
])('a wrong option is refused by name: %#', (call, name) => expect(call).toThrow(name))
