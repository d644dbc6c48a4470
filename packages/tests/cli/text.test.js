// `logweave view --text` and `logweave run --failures`.
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, eventsIn } from '../support/cli'
import { errorOf, eventsOf, logOf } from '../support/log'

const untimed = (text) => text.replaceAll(/ \([\d.]+m?s\)/g, '')
const textOf = (files, ...flags) =>
  createProject(files).logweave(['view', ...Object.keys(files), '--text', ...flags])

const SHOP = `class Shop {
  peek() { throw new Error('cache miss') }
  fine() { return 1 }
  charge(amount, coupon, note) { throw new Error('refused ' + amount) }
  order(id) {
    try { this.peek() } catch {}
    this.charge(NaN, undefined, 'gift')
  }
}
const shop = new Shop()
shop.fine()
try { shop.order(7) } catch { process.exitCode = 3 }`

const STORY = `Shop.order(id: 7)
│ Shop.peek()
│ ✗ Shop.peek: Error: cache miss (caught)
│ Shop.charge(amount: NaN, coupon: undefined, note: "gift")
│ ✗ Shop.charge: Error: refused NaN  ← began here, shop.js:4
✗ Shop.order: Error: refused NaN
`

describe('run --failures', () => {
  test('prints the failed root after the output, passes the exit code on, and records that root alone', () => {
    const project = createProject({ 'shop.js': SHOP })
    const { stderr, status } = project.logweave([
      'run',
      '--failures',
      '--json',
      'log',
      '--html',
      'page.html',
      'shop.js',
    ])
    expect([untimed(stderr), status]).toEqual([
      expect.stringContaining(`logweave: 1 root failed:\n\n${STORY}`),
      3,
    ])
    expect(new Set(eventsIn(project.read('log')).map(({ methodName }) => methodName))).toEqual(
      new Set(['order', 'peek', 'charge']),
    )
    expect(stderr).toContain('3 calls in 1 root')
    expect(untimed(project.logweave(['view', 'log', '--text']).stdout)).toBe(STORY)
  })

  test('says so where nothing failed', () =>
    expect(createProject({ 'a.js': 'function f() {}\nf()' }).logweave(['run', '--failures', 'a.js'])).toEqual(
      {
        stdout: '',
        stderr: 'logweave: nothing failed.\n',
        status: 0,
      },
    ))

  test('a program that a passing test has started may fail', () => {
    const project = createProject({
      'tool.js': 'function fail() { throw 1 }\nfail()',
      'tool.test.js':
        "require('node:test')('fails', () => void require('node:child_process').spawnSync('node', ['tool.js']))",
    })
    expect(project.logweave(['run', '--failures', '--', 'node', '--test'])).toMatchObject({
      stderr: 'logweave: nothing failed.\n',
      status: 0,
    })
  })

  test("an error of Node's own has its class", () => {
    const source =
      "function onError(error) { throw 1 }\nrequire('node:child_process').spawn('./absent').on('error', onError)"
    expect(createProject({ 'a.js': source }).logweave(['run', '--failures', 'a.js']).stderr).toContain(
      '(error: Error: spawn ./absent ENOENT)',
    )
  })

  test('shows what was running when the process died', () => {
    const source = 'function inner() { process.exit(2) }\nfunction outer() { inner() }\nouter()'
    expect(createProject({ 'a.js': source }).logweave(['run', '--failures', 'a.js']).stderr).toContain(
      '│ a.inner()\n│ … a.inner (unfinished)',
    )
  })

  test('--limit records more of a value', () => {
    const project = createProject({ 'a.js': "function f(text) { throw 1 }\nf('x'.repeat(900) + 'END')" })
    const shown = (...flags) =>
      project.logweave(['run', '--failures', ...flags, 'a.js']).stderr.includes('xEND"')
    expect([shown(), shown('--limit', '2000')]).toEqual([false, true])
    expect(project.logweave(['run', '--limit', '0', 'a.js']).stderr).toContain(
      '--limit must be a whole number from 1 up',
    )
  })
})

test.each([
  ['jsonSink', "require('logweave/sinks').jsonSink()"],
  ['pinoSink', "require('logweave/pino').pinoSink(require('pino')())"],
  [
    'winstonSink, beside its own keys of our names',
    `require('logweave/winston').winstonSink(w.createLogger({ format: w.format.json(), transports: [new w.transports.Console()],
      defaultMeta: { phase: 'beta', file: 'app.log', result: 'none' } }))`,
  ],
])('the log of %s tells the same story', (_name, sink) => {
  const setUp = `const w = require('winston'); require('logweave').setConfig({ sink: ${sink} });`
  const files = {
    'package.json': { logweave: { auto: true, callTree: true } },
    'shop.js': setUp.replaceAll('\n', '') + SHOP,
  }
  const project = createProject(files, ['logweave', 'pino', 'winston'])
  const { stdout } = project.node(['-r', join(__dirname, '../../build/dist/register.cjs'), 'shop.js'])
  expect(untimed(project.logweave(['view', '-', '--text'], { input: stdout }).stdout)).toBe(STORY)
})

describe('one log gives the same text', () => {
  const LOG = readFileSync(join(__dirname, '../released/recording-1/events.jsonl'), 'utf8')
  const LINES = LOG.trimEnd().split('\n')
  const wrapped = (wrap) => ({ log: logOf(LINES.map(wrap)) })
  const part = (from, to) => `${LINES.slice(from, to).join('\n')}\n`
  const plain = textOf({ log: LOG }, '--all')

  test('which has the failure', () => expect(plain.stdout.match(/began here/g)).toHaveLength(1))

  test.each([
    ['from journalctl', wrapped((MESSAGE) => ({ _PID: '7', _HOSTNAME: 'web', MESSAGE }))],
    ['from PM2', wrapped((line) => ({ message: `${line}\n`, type: 'out', app_name: 'shop' }))],
    [
      "from Loki's logcli",
      wrapped((line) => ({ labels: { pod: 'web' }, line, timestamp: '2026-01-02T03:04:05Z' })),
    ],
    [
      'from Fluent Bit',
      wrapped((log) => ({ date: 1, stream: 'stdout', log, kubernetes: { pod_name: 'web' } })),
    ],
    [
      "from CloudWatch's export",
      {
        log: JSON.stringify({ events: LINES.map((message) => ({ logStreamName: 'web', message })) }, null, 2),
      },
    ],
    ['newest first', { log: `${LINES.toReversed().join('\n')}\n` }],
    ['rotated, in any order', { 'a.log': part(70), 'a.log.2': part(0, 30), 'a.log.1': part(30, 70) }],
  ])('%s', (_name, files) => expect(textOf(files, '--all').stdout).toBe(plain.stdout))
})

test('a process that restarts with the same pid has roots of its own', () => {
  const log = logOf([
    ...eventsOf(['A.first', { isOpen: true }, ['A.step']]),
    ...eventsOf(['A.second', {}, ['A.step']], { at: 1_800_000_060_000 }),
  ])
  expect(textOf({ log }, '--all').stdout.match(/^A\.\w+/gm)).toEqual(['A.first', 'A.second'])
})

test('a log with no failure says so, and exits with 0', () =>
  expect(textOf({ log: `hello\n${logOf(eventsOf(['A.fine']))}` })).toEqual({
    stdout: '',
    stderr: expect.stringMatching(/no root failed.*Passed over 1 other line/),
    status: 0,
  }))

test('a value cannot act on the terminal', () => {
  const log = logOf(
    eventsOf(['A.\x1b[2Jm', { args: { text: '\x1b]0;x\x07\u202e\r' }, error: errorOf('\x9b1m\nnext') }]),
  )
  // oxlint-disable-next-line no-control-regex
  expect(textOf({ log }).stdout).toMatch(/^[^\0-\x1f\x7f-\x9f\u202e]+\n[^\0-\x1f\x7f-\x9f\u202e]+\n$/)
})

test('a long tree is cut, with a count', () => {
  const error = errorOf('refused')
  const log = logOf(eventsOf(['A.order', { error }, ...Array(500).fill(['A.step']), ['A.charge', { error }]]))
  expect(textOf({ log }).stdout).toMatch(
    /^A\.order\(\)\n│ … 492 calls left out\n(│ .*step.*\n){16}│ A\.charge/,
  )
})

test('data that looks like an error, and a function, are shown as what they are', () => {
  const project = createProject({
    'a.js': "function f(note, hooks) {}\nf({ type: 'info', message: 'hi' }, { done() {} })",
  })
  project.logweave(['run', '--json', 'log', 'a.js'])
  expect(untimed(project.logweave(['view', 'log', '--all']).stdout)).toBe(
    'a.f(note: {type: "info", message: "hi"}, hooks: {done: [Function: done]})\n← a.f\n',
  )
})

describe('where the output cannot be finished', () => {
  test.each(['--json', '--html'])('%s on a full disk gives one message', (flag) =>
    expect(
      createProject({ 'a.js': 'function f() {}\nf()' }).logweave(['run', flag, '/dev/full', 'a.js']).stderr,
    ).toMatch(/^logweave: .*ENOSPC.*\n$/),
  )

  test.each(['SIGINT', 'SIGTERM'])(
    '%s while the page is built leaves the earlier page, and nothing else',
    async (signal) => {
      const source = "function f(n) {}\nfor (let n = 0; n < 60000; n++) f(n)\nconsole.log('over')"
      const project = createProject({ 'a.js': source, 'page.html': 'earlier', 'tmp/keep': '' })
      const child = project.start(['run', '--html', 'page.html', 'a.js'], {
        env: { TMPDIR: project.path('tmp') },
      })
      await once(child.stdout, 'data')
      const timer = setTimeout(() => child.kill(signal), 300)
      await once(child, 'exit')
      clearTimeout(timer)
      expect(project.read('page.html')).toMatch(/^earlier$|<\/html>\n$/)
      expect(
        [...readdirSync(project.path('tmp')), ...readdirSync(project.path('.'))].filter((name) =>
          /^logweave-run|\.part$/.test(name),
        ),
      ).toEqual([])
    },
  )
})
