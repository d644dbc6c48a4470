import { setConfig } from 'logweave'
import { capture, fakeClock } from '../support/capture'
import { run } from '../support/compile'

const { lines, faults } = capture()

class Logger {
  lines = []
  info(line) {
    this.lines.push(`info ${line}`)
  }
  verbose(line) {
    this.lines.push(`verbose ${line}`)
  }
  error(line) {
    this.lines.push(`error ${line}`)
  }
}

function setUp(options, body = "advance(200); return 'this is a result'", other = '') {
  const logger = new Logger()
  const source = `class Test { ${other} @LogStartEnd(logger, options) async exec(flag, text) { ${body} } } export default new Test()`
  return { written: logger.lines, subject: run(source, { logger, options, advance: fakeClock() }).default }
}

const START = '[Start] with args {"0":false,"1":"string"}'
const END = '[End] with result "this is a result"'
const TIME = '[End] processing time: 0.2s'
const prefixed = (level, ...texts) => texts.map((text) => `${level} [Test][exec]${text}`)

test.each([
  [undefined, prefixed('info', START, END, TIME)],
  [{ withArgs: false }, prefixed('info', '[Start]', END, TIME)],
  [{ withResult: false }, prefixed('info', START, '[End]', TIME)],
  [{ withTime: false }, prefixed('info', START, END)],
  [{ withPrefix: false }, [`info ${START}`, `info ${END}`, `info ${TIME}`]],
  [{ level: 'verbose' }, prefixed('verbose', START, END, TIME)],
])('with options %j', async (options, expected) => {
  const { subject, written } = setUp(options)
  await subject.exec(false, 'string')
  expect([written, lines()]).toEqual([expected, []])
})

test('a failure goes to logger.error, and then the time', async () => {
  const { subject, written } = setUp({}, "advance(200); throw Object.assign(new Error('no'), { stack: 'S' })")
  await expect(subject.exec(false, 'string')).rejects.toThrow('no')
  expect(written).toEqual([
    ...prefixed('info', START),
    ...prefixed('error', '[Error] with error {"type":"Error","message":"no","stack":"S"}'),
    ...prefixed('info', TIME),
  ])
})

test('it obeys redact, limits and enabled, and no other key', async () => {
  const { subject, written } = setUp({ withTime: false, withPrefix: false }, "return 'x'.repeat(99)")
  const sink = Object.assign(() => {}, { isEnabled: () => false })
  setConfig({ redact: ['text'], limits: { length: 30 }, minLevel: 'error', sink, include: { start: false } })
  await subject.exec(false, 'secret')
  setConfig({ enabled: false })
  await subject.exec()
  expect(written).toEqual([
    'info [Start] with args {"0":false,"1":"[Redacted]"}',
    `info [End] with result "${'x'.repeat(28)}…`,
  ])
})

test('a level that the logger lacks is reported by name', async () => {
  await expect(setUp({ level: 'silly' }).subject.exec()).resolves.toBe('this is a result')
  expect(faults().map(String)).toEqual(Array(2).fill(expect.stringContaining('no method "silly"')))
})

test('it works beside @Log on one member', async () => {
  const { subject, written } = setUp({}, undefined, '@Log({ include: { args: false } })')
  await subject.exec(false, 'string')
  expect([written, lines()]).toEqual([
    prefixed('info', START, END, TIME),
    ['Test.exec.', 'Test.exec -> done. Res: this is a result.'],
  ])
})
