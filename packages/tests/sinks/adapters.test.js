import fastify from 'fastify'
import { setConfig } from 'logweave'
import { pinoSink } from 'logweave/pino'
import { winstonSink } from 'logweave/winston'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import pino from 'pino'
import winston from 'winston'
import { capture, settled } from '../support/capture'
import { run } from '../support/compile'

capture()

const { cats } = run(`class Cats {
  @Log() '100%d'(food) { return food }
  @Log({ level: 'trace' }) nap() {}
  @Log() fail(error) { throw error }
} export const cats = new Cats()`)

const LIBRARIES = {
  pino: {
    create: (stream) => pino({ level: 'info', formatters: { level: (level) => ({ level }) } }, stream),
    toSink: pinoSink,
    keys: { message: 'msg', error: 'err', trace: 'trace' },
  },
  winston: {
    create: (stream) =>
      winston.createLogger({
        level: 'info',
        format: winston.format.combine(winston.format.splat(), winston.format.json()),
        transports: [new winston.transports.Stream({ stream })],
      }),
    toSink: winstonSink,
    keys: { message: 'message', error: 'error', trace: 'silly' },
  },
}

describe.each(Object.entries(LIBRARIES))('%s', (_name, { create, toSink, keys }) => {
  let logger, records
  const written = async () => (await settled(), records.splice(0))
  beforeEach(() => {
    records = []
    logger = create(
      new Writable({ write: (chunk, _encoding, done) => (records.push(JSON.parse(chunk)), done()) }),
    )
    setConfig({ sink: toSink(logger) })
  })

  test('writes the fields, with %d left as it is', async () => {
    cats['100%d']('5%d %s')
    const common = {
      level: 'info',
      className: 'Cats',
      methodName: '100%d',
      args: { food: '5%d %s' },
      line: 2,
    }
    expect(await written()).toMatchObject([
      { ...common, phase: 'start', [keys.message]: 'Cats.100%d' },
      {
        ...common,
        phase: 'done',
        [keys.message]: 'Cats.100%d -> done',
        result: '5%d %s',
        durationMs: expect.any(Number),
      },
    ])
  })

  test('follows the level as it changes, and reads nothing while it is off', async () => {
    const toJSON = jest.fn()
    cats.nap({ toJSON })
    expect([await written(), toJSON.mock.calls]).toEqual([[], []])
    logger.level = keys.trace
    cats.nap()
    expect((await written()).map(({ level }) => level)).toEqual([keys.trace, keys.trace])
    logger.level = 'error'
    cats['100%d']()
    expect(await written()).toEqual([])
  })

  test("keeps a child logger's bindings", async () => {
    setConfig({ sink: toSink(logger.child({ request: 7 })) })
    cats['100%d']()
    cats.nap()
    expect(await written()).toMatchObject([{ request: 7 }, { request: 7 }])
  })

  test('writes an error with its type and causes, and any other thrown value', async () => {
    logger.level = 'error'
    const error = Object.assign(
      new RangeError('outer', { cause: new TypeError('inner', { cause: 'root' }) }),
      { code: 'E' },
    )
    for (const thrown of [error, 'text']) expect(() => cats.fail(thrown)).toThrow()
    const cause = { type: 'TypeError', message: 'inner', stack: error.cause.stack, cause: 'root' }
    expect((await written()).map((record) => record[keys.error])).toEqual([
      { type: 'RangeError', message: 'outer', stack: error.stack, code: 'E', cause },
      'text',
    ])
  })

  test('refuses what is not a logger', () => expect(() => toSink(console)).toThrow(/needs a \w+ logger/))
})

describe('pino with options', () => {
  const failure = Object.assign(
    new RangeError('outer', { cause: Object.assign(new Error('inner'), { sql: 'S' }) }),
    { name: 'Mine' },
  )
  function written(options, adapt = (logger) => logger, thrown = failure) {
    const texts = []
    setConfig({ sink: pinoSink(adapt(pino(options, { write: (text) => void texts.push(text) }))) })
    expect(() => cats.fail(thrown)).toThrow()
    return { texts, last: JSON.parse(texts.at(-1)) }
  }

  test('its redact paths reach a cause', () => {
    const { err } = written({ redact: ['err.cause.sql', 'err.cause.message'] }).last
    expect(err).toMatchObject({
      type: 'RangeError',
      name: 'Mine',
      message: 'outer',
      cause: { sql: '[Redacted]', message: '[Redacted]' },
    })
  })

  test.each([failure, new TypeError('plain')])('a serializer can treat the error as one', (thrown) => {
    const serializers = { err: (err) => [String(err), err instanceof Error] }
    expect(written({ serializers }, undefined, thrown).last.err).toEqual([String(thrown), true])
  })

  test('errors that an error holds are written once, as they are', () => {
    const thrown = Object.assign(new AggregateError([failure]), { response: { message: 'no' } })
    const { err } = written({}, undefined, thrown).last
    expect([Object.keys(err), err.response]).toEqual([
      ['type', 'message', 'stack', 'response', 'errors'],
      { message: 'no' },
    ])
  })

  test('errorKey counts, also in a child', () =>
    expect(written({ errorKey: 'problem' }, (logger) => logger.child({})).last.problem.type).toBe(
      'RangeError',
    ))

  test("a child's bindings are not written twice", () => {
    const { texts, last } = written({}, (logger) => logger.child({ file: 'a.csv', line: 7 }))
    expect(texts.at(-1).match(/"(file|line)":/g)).toHaveLength(2)
    expect(last).toMatchObject({ file: 'a.csv', line: 7, logweaveFile: 'src/sample.ts', logweaveLine: 4 })
  })

  test('a function gives the logger for each event', () => {
    let request = 0
    expect(written({}, (logger) => () => logger.child({ request: ++request })).last.request).toBe(request)
  })

  test('levels of its own get the nearest', () => {
    const options = { customLevels: { notice: 25, critical: 60 }, useOnlyCustomLevels: true, level: 'notice' }
    expect(written(options).texts.map((text) => JSON.parse(text).level)).toEqual([25, 60])
  })

  test("Fastify's logger serves, on or off", () => {
    const texts = []
    for (const logger of [false, { stream: { write: (text) => void texts.push(text) } }]) {
      setConfig({ sink: pinoSink(fastify({ logger }).log) })
      cats['100%d']()
    }
    expect(texts).toHaveLength(2)
  })
})

test("winston's syslog and CLI levels get the nearest", () => {
  const levelOf = (levels) => {
    const logger = winston.createLogger({
      levels,
      level: Object.keys(levels).at(-1),
      transports: [new winston.transports.Console()],
    })
    const log = jest.spyOn(logger, 'log').mockImplementation(() => {})
    setConfig({ sink: winstonSink(logger) })
    cats.nap()
    return log.mock.calls[0][0].level
  }
  expect([winston.config.syslog.levels, { FATAL: 0, NOTICE: 1 }].map(levelOf)).toEqual(['debug', 'NOTICE'])
})

test.each([
  () => winstonSink(winston.createLogger({ levels: { loud: 0, soft: 1 } })),
  () => pinoSink(pino({ customLevels: { soft: 1, loud: 2 }, useOnlyCustomLevels: true, level: 'soft' })),
])('a logger with no level that we know is refused by name', (make) =>
  expect(make).toThrow(/none of the logger's levels \(.*soft/),
)

test("the sinks' types take the real loggers and tracer", () => {
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2022'.split(' ')
  const tsc = [require.resolve('typescript/bin/tsc'), ...flags, join(__dirname, 'types.ts')]
  expect(spawnSync(process.execPath, tsc, { encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 })
})
