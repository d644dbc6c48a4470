import { setConfig } from 'logweave'
import { pinoSink } from 'logweave/pino'
import { winstonSink } from 'logweave/winston'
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
