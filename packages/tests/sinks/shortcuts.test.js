// The shortcuts of the sinks give what the long way gives.
import fc from 'fast-check'
import { setConfig } from 'logweave'
import { pinoSink } from 'logweave/pino'
import { jsonSink } from 'logweave/sinks'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import pino from 'pino'
import { capture } from '../support/capture'
import { run } from '../support/compile'

capture()

const settings = { seed: 20261224, numRuns: 500 }
const name = fc.oneof(fc.constantFrom('A', 'B', ''), fc.string({ unit: 'binary', maxLength: 4 }))
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
const seldom = (arbitrary) => fc.oneof({ weight: 9, arbitrary: fc.constant(undefined) }, arbitrary)
const defined = (record) =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined))

/** With its keys in the runtime's order. Few messages, so that events of different members share one. */
const anyEvent = fc
  .record({
    phase: fc.constantFrom('start', 'done', 'construct'),
    level: fc.constantFrom('debug', 'info', 'warn'),
    message: fc.constantFrom('A.m', 'A.m -> done', '100%d "\n'),
    className: name,
    methodName: name,
    callId: fc.nat(),
    parentId: sometimes(fc.nat()),
    causeId: seldom(fc.nat()),
    rootId: sometimes(fc.nat()),
    depth: sometimes(fc.nat()),
    args: sometimes(fc.dictionary(name, fc.jsonValue({ maxDepth: 2 }))),
    result: sometimes(fc.jsonValue({ maxDepth: 2 })),
    durationMs: sometimes(fc.double()),
    file: sometimes(name),
    line: sometimes(fc.nat(3)),
    addedByAnotherSink: seldom(name),
  })
  .map(defined)

function pinoLines(options, prepare = (logger) => logger, stream = {}) {
  const lines = []
  const logger = pino({ timestamp: false, ...options }, { ...stream, write: (line) => void lines.push(line) })
  return { lines, logger, sink: pinoSink(prepare(logger)) }
}

test("jsonSink's line is the event's JSON", () => {
  let line
  const sink = jsonSink((text) => (line = text))
  fc.assert(
    fc.property(anyEvent, (event) => {
      sink(event)
      expect(line.replace(/,"at":[\d.]+,"pid":\d+(,"thread":\d+)?}$/, '}')).toBe(JSON.stringify(event))
    }),
    settings,
  )
})

test.each([
  ['no options', {}],
  ['other keys redacted', { redact: ['req.headers'], serializers: pino.stdSerializers }],
  [
    'a prefix and labels',
    { msgPrefix: '> ', messageKey: 'text', formatters: { level: (level) => ({ level }) } },
  ],
])('pino writes the same bytes as it does through a hook, with %s', (_name, options) => {
  const hooks = {
    logMethod(args, method) {
      method.apply(this, args)
    },
  }
  const child = (logger) => logger.child({ service: 'shop' })
  const [short, long] = [pinoLines(options, child), pinoLines({ ...options, hooks }, child)]
  fc.assert(
    fc.property(anyEvent, (event) => {
      for (const { sink } of [short, long]) sink(event)
      expect(short.lines.splice(0)).toEqual(long.lines.splice(0))
    }),
    settings,
  )
})

describe("what looks at pino's records gets all of one", () => {
  const event = { phase: 'start', level: 'info', message: 'A.m', className: 'A', methodName: 'm', callId: 1 }
  const whole = { ...event, args: { pin: '1234' } }
  const record = { phase: 'start', className: 'A', methodName: 'm', callId: 1, args: { pin: '1234' } }
  const { symbols } = pino

  test.each([
    ['a hook', (see) => ({ hooks: { logMethod: ([seen]) => see(seen) } })],
    ['a mixin', (see) => ({ mixin: (seen) => (see(seen), {}) })],
    ['a formatter', (see) => ({ formatters: { log: (seen) => (see(seen), seen) } })],
  ])('%s', (_name, optionsFor) => {
    const see = jest.fn()
    pinoLines(optionsFor(see)).sink(whole)
    expect(see.mock.calls).toEqual([[record]])
  })

  test.each([
    ['a spy', (logger, see) => (logger.info = (seen) => see(seen))],
    ['a mixin', (logger, see) => (logger[symbols.mixinSym] = (seen) => (see(seen), {}))],
    ['a wrapper around its JSON', (logger, see) => (logger[symbols.asJsonSym] = (seen) => (see(seen), ''))],
  ])('%s that comes after the first event', (_name, add) => {
    const [{ sink, logger }, see] = [pinoLines({}), jest.fn()]
    sink(whole)
    add(logger, see)
    sink(whole)
    expect(see.mock.calls).toEqual([[record]])
  })

  test('a listener on its diagnostics channel', () => {
    const seen = []
    const listener = (message) => seen.push(message.arguments[0])
    const { sink } = pinoLines({})
    subscribe('tracing:pino_asJson:end', listener)
    sink(whole)
    unsubscribe('tracing:pino_asJson:end', listener)
    expect(seen).toEqual([record])
  })

  test('a stream that asks for it', () => {
    const { sink, logger } = pinoLines({}, undefined, { [Symbol.for('pino.metadata')]: true })
    sink(whole)
    expect(logger[symbols.streamSym].lastObj).toEqual(record)
  })

  test.each([
    [{ redact: ['args.pin'] }, { args: { pin: '[Redacted]' } }],
    [{ redact: ['*.pin'] }, { args: { pin: '[Redacted]' } }],
    [{ serializers: { args: Object.keys } }, { args: ['pin'] }],
    [{ nestedKey: 'call' }, { call: record }],
  ])('the option %j', (options, expected) => {
    const { sink, lines } = pinoLines(options)
    sink(whole)
    expect(JSON.parse(lines[0])).toMatchObject(expected)
  })

  test('bindings and a level that are set later count, and its own lines stay as they were', () => {
    const { sink, logger, lines } = pinoLines({ base: null })
    sink(event)
    logger.setBindings({ region: 'eu' })
    sink(event)
    logger.info('own')
    logger.level = 'warn'
    sink(event)
    expect(lines.slice(1)).toEqual([
      '{"level":30,"region":"eu","phase":"start","className":"A","methodName":"m","callId":1,"msg":"A.m"}\n',
      '{"level":30,"region":"eu","msg":"own"}\n',
    ])
  })
})

test('an object that has the keys of some kinds is shown as under passive, which asks every kind', () => {
  class Thing {}
  const message = Object.assign(new Thing(), { _events: {}, rawHeaders: [], method: 'GET', url: '/' })
  const SHAPES = [
    { req: message, app: 1, res: message },
    { fieldNodes: 1, parentType: 1 },
    { statusText: 'OK', config: { auth: 'x' }, request: message },
    { _events: 1, spawnargs: 1 },
    { switchToHttp: 1, contextType: 1 },
    { lift: 1, subscribe: 1, pipe: 1 },
    { isPropagationStopped: 1 },
    { stopPropagation: 1, nodeType: 1, toJSON: 1 },
  ]
  const { a } = run('class A { @Log() m(value) {} } export const a = new A()')
  const entries = fc.constantFrom(...SHAPES).chain((shape) => fc.subarray(Object.entries(shape)))
  fc.assert(
    fc.property(fc.array(entries, { maxLength: 3 }), fc.constantFrom(Object, Thing, Array), (lists, Made) => {
      const value = Object.assign(new Made(), Object.fromEntries(lists.flat()))
      const [short, long] = [false, true].map((passive) => {
        let shown
        setConfig({ passive, sink: (event) => (shown = event.args) })
        a.m(value)
        return shown
      })
      expect(short).toEqual(long)
    }),
    settings,
  )
})

test('the shortcut still fits this pino', () => {
  const writers = []
  const { sink, logger } = pinoLines({
    timestamp() {
      writers.push(this)
      return ''
    },
  })
  sink({ phase: 'start', level: 'info', message: 'A.m', className: 'A', methodName: 'm', callId: 1 })
  // It writes through a stand-in for the logger, which the long way does not.
  expect(Object.getPrototypeOf(writers.at(-1))).toBe(logger)
})
