import { setConfig } from 'logweave'
import { capture, captureEvents, fakeClock, settled } from '../support/capture'
import { run } from '../support/compile'

const { lines, faults } = capture()

const job = (config = '') =>
  run(`class Job {
    @Log(${config}) work(task, ...rest) { return task?.() }
    @Log(${config}) async later(task) { await null; return task() }
    @Log(${config}) *steps(task) { task() }
    @Log(${config}) outer(task) { return this.work(task) }
  } export default new Job()`).default
const throwing = (error) => () => {
  throw error
}
const attempt = (call) => expect(call).toThrow()
const noArgs = { include: { args: false } }

test('include.start: false leaves one line, and include.duration times it', () => {
  const advance = fakeClock()
  setConfig({ include: { start: false, duration: true, args: false } })
  job().work(() => advance(1.234))
  attempt(() => job().work(throwing('no')))
  expect(lines()).toEqual([
    'Job.work -> done. Res: undefined. Duration: 1.23ms.',
    '! Job.work -> error. Res: no. Duration: 0.00ms.',
  ])
})

test('include.argNames names what has a name', () => {
  setConfig({ include: { argNames: true, result: false, args: { start: true, end: false } } })
  run(`class A { @Log() m(this: A, food, { size }, cups = 1) {} @Log() n(first, ...rest) {} }
    new A().m('milk', { size: 1 }, 2, 'extra'); new A().n(1, 2, 3); new A().n()`)
  expect(lines().filter((line) => line.includes('Args'))).toEqual([
    'A.m. Args: [food=milk, {"size":1}, cups=2, extra].',
    'A.n. Args: [first=1, rest=[2, 3]].',
    'A.n. Args: [].',
  ])
})

test('minLevel drops lines below it, and can change at any time', () => {
  const [debug, info] = [job("{ level: 'debug' }"), job()]
  setConfig({ minLevel: 'info', ...noArgs })
  debug.work()
  info.work()
  expect(lines()).toHaveLength(2)
  setConfig({ minLevel: 'debug' })
  debug.work()
  expect(lines()).toEqual(['Job.work.', 'Job.work -> done. Res: undefined.'])
})

describe('in errors-only mode', () => {
  beforeEach(() => setConfig({ minLevel: 'error' }))

  test('every kind of failure is logged, with its arguments', async () => {
    const [subject, fail] = [job(), Object.defineProperty(throwing('no'), 'name', { value: 'fail' })]
    attempt(() => subject.work(fail, 1))
    attempt(() => subject.steps(fail).next())
    await subject.later(fail).catch(() => {})
    const reject = () => Promise.reject('late')
    await subject.work(reject).catch(() => {})
    await subject.later(reject).catch(() => {})
    expect(lines()).toEqual([
      '! Job.work -> error. Args: [[Function: fail], 1]. Res: no.',
      '! Job.steps -> error. Args: [[Function: fail]]. Res: no.',
      '! Job.later -> error. Args: [[Function: fail]]. Res: no.',
      '! Job.work -> error. Args: [[Function: reject]]. Res: late.',
      '! Job.later -> error. Args: [[Function: reject]]. Res: late.',
    ])
  })

  test.each([{}, { slowMs: 1e6 }, { include: { duration: true }, redact: ['x'] }, { sink() {} }])(
    'a successful call reads nothing, with %j',
    (config) => {
      setConfig(config)
      const touched = jest.fn()
      const watched = new Proxy({}, new Proxy({}, { get: touched }))
      job().work(
        () => ({
          get field() {
            return touched()
          },
        }),
        watched,
      )
      expect([touched.mock.calls.length, lines()]).toEqual([0, []])
    },
  )

  test('a call ends under the config that it began with', async () => {
    setConfig(noArgs)
    const pending = job()
      .later(throwing('no'))
      .catch(() => {})
    setConfig({ enabled: false })
    await pending
    expect(lines()).toEqual(['! Job.later -> error. Res: no.'])
  })
})

test('a call that began while off logs no end', async () => {
  setConfig({ enabled: false })
  void job()
    .later(throwing('no'))
    .catch(() => {})
  setConfig({ enabled: true })
  await settled()
  expect(lines()).toEqual([])
})

test('errorLevel may depend on the error, and may silence it', () => {
  const events = captureEvents()
  setConfig({ errorLevel: (error) => error, minLevel: 'info', include: { start: false } })
  for (const error of ['warn', 'silent', 'debug', 'loud']) attempt(() => job().work(throwing(error)))
  expect(events.map(({ level, error }) => [level, error])).toEqual([
    ['warn', 'warn'],
    ['error', 'loud'],
  ])
  expect(faults().map(String)).toEqual([expect.stringContaining('errorLevel')])
})

describe('slowMs', () => {
  test('logs a slow call with its duration, even where its level is off', () => {
    const advance = fakeClock()
    setConfig({ slowMs: 100, level: 'debug', minLevel: 'info', ...noArgs })
    job().work(() => advance(100))
    job().work(() => advance(101))
    expect(lines()).toEqual(['Job.work -> done. Res: undefined. Duration: 101.00ms.'])
  })

  test('raises the level to warn, and never lowers it', () => {
    const [advance, events] = [fakeClock(), captureEvents()]
    setConfig({ slowMs: 1 })
    job().work(() => advance(2))
    job("{ level: 'error' }").work(() => advance(2))
    job("{ minLevel: 'error' }").work(() => advance(2))
    expect(events.map(({ level }) => level)).toEqual(['info', 'warn', 'error', 'error'])
  })
})

test('repeatErrors: false prints an error in full once', () => {
  setConfig({ repeatErrors: false, include: { start: false, args: false } })
  attempt(() => job().outer(throwing(Object.assign(new RangeError('no'), { stack: 'STACK' }))))
  expect(lines()).toEqual([
    '! Job.work -> error. Res: RangeError {"message":"no","name":"RangeError","stack":"STACK"}.',
    '! Job.outer -> error. Res: {"type":"RangeError","message":"no","repeated":true}.',
  ])
})
