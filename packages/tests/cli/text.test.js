// `logweave view --text` and `logweave run --failures`.
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { CLI, createProject, eventsIn } from '../support/cli'
import { errorOf, eventsOf, logOf } from '../support/log'

const untimed = (text) => text.replaceAll(/ \([\d.]+m?s\)|  \d{4}-\S+Z/g, '')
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
  const text = untimed(project.logweave(['view', '-', '--text'], { input: stdout }).stdout)
  expect(text.replaceAll('  file: "app.log", phase: "beta"', '')).toBe(
    `${STORY}\nThe slowest roots that did not fail:\n  Shop.fine() → 1\n`,
  )
})

describe('one log gives the same text', () => {
  const LOG = readFileSync(join(__dirname, '../released/recording-1/events.jsonl'), 'utf8')
  const LINES = LOG.trimEnd().split('\n')
  const wrapped = (wrap) => ({ log: logOf(LINES.map(wrap)) })
  const part = (from, to) => `${LINES.slice(from, to).join('\n')}\n`
  const plain = textOf({ log: LOG }, '--all')

  test('which has the failure', () =>
    expect(plain.stdout.match(/← last error before the 500/g)).toHaveLength(1))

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
    [
      "from Loki's query_range",
      {
        log: JSON.stringify({
          data: {
            result: [{ stream: { pod: 'web' }, values: LINES.map((line) => ['1', line]).toReversed() }],
          },
        }),
      },
    ],
    ['from Fluent Bit, as an array', { log: JSON.stringify(LINES.map((log) => ({ date: 1, log }))) }],
    ['from Fluent Bit, parsed', { log: JSON.stringify(LINES.map((line) => JSON.parse(line))) }],
    ['laid out by jq', { log: LINES.map((line) => JSON.stringify(JSON.parse(line), null, 2)).join('\n') }],
    [
      'in the chunks of PM2, as JSON',
      { log: logOf(LOG.match(/[^]{1,150}/g).map((message) => ({ message, type: 'out', process_id: 0 }))) },
    ],
    [
      'in the chunks of PM2, with its times',
      {
        log: LINES.flatMap((line) => line.match(/.{1,150}/g))
          .map((chunk) => `2026-01-02T03:04:05: ${chunk}\n`)
          .join(''),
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
    stdout: expect.stringMatching(/^The slowest roots that did not fail:\n  A\.fine\(\).*\n$/),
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
    /^A\.order\(\).*\n│ … 462 calls left out.*\n(│ .*step.*\n){38}│ A\.charge/,
  )
})

test('data that looks like an error, and a function, are shown as what they are', () => {
  const project = createProject({
    'a.js': "function f(note, hooks) {}\nf({ type: 'info', message: 'hi' }, { done() {} })",
  })
  project.logweave(['run', '--json', 'log', 'a.js'])
  expect(untimed(project.logweave(['view', 'log', '--all']).stdout)).toBe(
    'a.f(note: {type: "info", message: "hi"}, hooks: {done: [Function: done]})\n← a.f: undefined\n',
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

describe('what a failed root shows', () => {
  const failing = (source, ...flags) =>
    untimed(createProject({ 'a.js': source }).logweave(['run', '--failures', ...flags, 'a.js']).stderr)
  const BUSY = `function rare() { return 29 }
    function inner(n) { if (n === 4000) throw new Error('late') }
    function step(n) { inner(n); return n === 700 ? rare() : n }
    function main() { for (let n = 0; n < 5000; n++) step(n) }
    main()`

  test('a busy method is counted, and a rare call and the one that threw are still there', () => {
    const text = failing(BUSY)
    expect(text).toContain(
      '… 7,800 calls only counted: a.step 3,900, a.inner 3,900. --filter on a method records them all.',
    )
    expect(text).toContain('a.rare() → 29')
    expect(text).toMatch(/a\.inner\(n: 4000\)\n.*✗ a\.inner: Error: late {2}← began here, a\.js:2\n/)
    expect(text).not.toContain('(caught)')
  })

  test('--filter on it records every call', () =>
    expect(failing(BUSY, '--filter', 'a.main,a.step')).toMatch(
      /^(?![^]*only counted)[^]*… 3,962 calls left out/,
    ))

  describe.each([
    ['at each call', `'hunter2'`],
    ['only once it is counted', `n === 400 ? 'hunter2' : ''`],
  ])('a busy method that is given a secret %s', (_name, password) => {
    const failingWith = (signUp) =>
      failing(`function hash(plain) {}
        ${signUp}
        async function main() {
          for (let n = 0; n < 500; n++) await signUp({ password: ${password} }, n)
          throw new Error('end')
        }
        main().catch(() => {})`)

    test.each([
      'function signUp(form, n) { if (n === 400) hash(form.password) }',
      'async function signUp(form, n) { await null; if (n === 400) hash(form.password) }',
    ])('is counted, and hides it in the calls below: %s', (signUp) => {
      const text = failingWith(signUp)
      expect(text).toContain('400 calls only counted: a.signUp 400.')
      expect(text).toContain('a.hash(plain: [Redacted])')
      expect(text).not.toContain('hunter2')
    })

    test.each([
      `function signUp(form, n) { if (n === 400) throw new Error('weak: ' + form.password) }`,
      `async function signUp(form, n) { await null; if (n === 400) throw new Error('weak: ' + form.password) }`,
    ])('is recorded where it throws, and hides it in the error: %s', (signUp) => {
      const text = failingWith(signUp)
      expect(text).toContain('300 calls only counted: a.signUp 300.')
      expect(text).toMatch(
        /^│ a\.signUp\(form: {password: \[Redacted]}, n: 400\)\n│ ✗ a\.signUp: Error: weak: \[Redacted] {2}← began here/m,
      )
      expect(text).not.toContain('hunter2')
    })
  })

  test('a counted method that has had secrets also hides a short one', () => {
    const source = `function check(plain) {}
      function unlock(form, n) { if (n === 400) check(form.password) }
      function main() { for (let n = 0; n < 500; n++) unlock({ password: 'x7' }, n); throw new Error('end') }
      main()`
    expect(failing(source)).toMatch(/400 calls only counted[^]*a\.check\(plain: \[Redacted]\)/)
  })

  test.each([
    ['a later setConfig', `setConfig({ redact: ['iban'] }); bank.pay({ iban: 'DE0212' })`],
    ['a subclass', `new Strict().pay({ iban: 'DE0212' })`],
  ])('a counted method hides a name that %s adds', (_name, last) => {
    const source = `const { LogClass, setConfig } = require('logweave')
      function send(text) {}
      class Bank { pay(order) { if (order.iban) send(order.iban) } }
      @LogClass({ redact: ['iban'] }) class Strict extends Bank {}
      const bank = new Bank()
      function main() { for (let n = 0; n < 500; n++) bank.pay({}); ${last}; throw new Error('end') }
      main()`
    expect(failing(source)).toMatch(/400 calls only counted[^]*a\.send\(text: \[Redacted]\)/)
  })

  test('a secret that a counted call returns stays hidden', () => {
    const source = `function getToken(n) { return 'opaque-' + n }
      function send(text) {}
      function main() { for (let n = 0; n < 400; n++) getToken(n); send(getToken(400)); throw new Error('end') }
      main()`
    expect(failing(source)).toContain('a.send(text: [Redacted])')
  })

  test('each method is shown before any is shown again', () => {
    const others = Array.from({ length: 60 }, (_, index) => [`A.m${index}`, { result: index }])
    const log = logOf(
      eventsOf(['A.order', { error: errorOf('no') }, ...others, ...Array(50).fill(['A.step'])]),
    )
    const names = textOf({ log }).stdout.match(/(?<=│ )A\.\w+/g)
    expect([names.length, new Set(names).size]).toEqual([61, 61])
  })

  test('a 503 that names no error is given no cause, and the root has its time and fields', () => {
    const end = {
      kind: 'request',
      error: { ...errorOf('Responded with status 503'), status: 503 },
      fields: { requestId: 'r7' },
    }
    const { stdout } = textOf({
      log: logOf(eventsOf(['HTTP.GET', end, ['Cache.get', { error: errorOf('miss') }], ['Db.ping']])),
    })
    expect(stdout).toMatch(/^HTTP\.GET\(\) {2}2027-01-15T08:00:00\.000Z {2}requestId: "r7"\n/)
    expect(stdout).toMatch(/✗ Cache\.get: Error: miss \(caught\) {2}← last error before the 503/)
    expect(stdout).not.toContain('began here')
  })

  test('a result or arguments that are left out are not taken for none', () => {
    const source = `const { Log, setConfig } = require('logweave'); setConfig({ sink: require('logweave/sinks').jsonSink() })
      class A { @Log() none() {} @Log() one() { return 1 } @Log({ include: { args: false, result: false } }) quiet(a) { return a } }
      for (const name of ['none', 'one', 'quiet']) new A()[name]()`
    const project = createProject({ 'a.js': source }, ['logweave'])
    const { stdout: input } = project.node(['-r', join(__dirname, '../../build/dist/register.cjs'), 'a.js'])
    expect(untimed(project.logweave(['view', '-', '--all'], { input }).stdout)).toBe(
      'A.none()\n← A.none: undefined\n\nA.one()\n← A.one: 1\n\nA.quiet(…)\n← A.quiet\n',
    )
  })

  test('a function and a method of one name are told apart', () => {
    const project = createProject({
      'List.js': 'function index() {}\nclass List {\n  index() { index() }\n}\nnew List().index()',
    })
    project.logweave(['run', '--json', 'log', 'List.js'])
    expect(untimed(project.logweave(['view', 'log', '--all']).stdout)).toContain(
      'List.index:3()\n│ List.index:1()',
    )
  })

  test('after the failed roots, the slowest others and the unfinished ones have a line each', () => {
    const roots = [
      ['A.slow', { ms: 1500 }],
      ['A.hangs', { isOpen: true }],
    ]
    const log = logOf(roots.flatMap((root, index) => eventsOf(root, { firstId: index + 1 })))
    expect(textOf({ log }).stdout).toMatch(
      /did not fail:\n {2}A\.slow\(\).*1\.5s.*\n\nUnfinished:\n {2}A\.hangs\(\)/,
    )
  })
})

describe('bad input', () => {
  const LOG = logOf(eventsOf(['A.first', { error: errorOf('no') }]))

  test('a page replaces only a page or an .html file, and never an input', () => {
    const project = createProject({ 'a.log': LOG, 'b.log': LOG })
    symlinkSync(project.path('a.log'), project.path('link.html'))
    for (const args of [
      ['--html', 'a.log', 'b.log'],
      ['--html', 'link.html', 'a.log'],
      ['--html', 'link.html', 'b.log'],
    ])
      expect(project.logweave(['view', ...args])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('would write over'),
      })
    expect(project.read('a.log')).toBe(LOG)
    for (const _turn of [1, 2]) expect(project.logweave(['view', '--html', 'page', 'a.log']).status).toBe(0)
  })

  test('lines that cannot be read are counted and named', () => {
    const { stderr } = textOf({ log: `${LOG}${LOG.slice(0, 90)}\n${LOG}{"_PID":"7","MESSAGE":null}\n` })
    expect(stderr).toContain(
      'Left out 1 line with a part of an event, which could not be read. The first is log:3.',
    )
    expect(stderr).toMatch(/Left out 1 line without a message.*--all.*log:6/)
  })

  test("the streams of CloudWatch's export stay apart", () => {
    const [a, b] = ['A.first', 'B.second'].map((name) => eventsOf([name, {}, [`${name}Step`]]))
    const events = a
      .flatMap((event, index) => [
        ['one', event],
        ['two', b[index]],
      ])
      .map(([logStreamName, event]) => ({ logStreamName, message: JSON.stringify(event) }))
    expect(
      textOf({ log: JSON.stringify({ events }, null, 4) }, '--all').stdout.match(/^(│ )?[AB]\.\w+/gm),
    ).toEqual(['A.first', '│ A.firstStep', 'B.second', '│ B.secondStep'])
  })

  test('more logs than may be open are read, and a full disk gets a message', () => {
    const files = Array.from({ length: 400 }, (_, pid) => [
      `${pid}.log`,
      logOf(eventsOf(['A.m', { error: errorOf('no') }], { pid })),
    ])
    const project = createProject(Object.fromEntries(files))
    const shell = (tail) =>
      spawnSync('bash', ['-c', `ulimit -n 128; "${process.execPath}" "${CLI}" view --text *.log ${tail}`], {
        cwd: project.path('.'),
        encoding: 'utf8',
      })
    expect(shell('').stderr).toContain('400 calls in 400 roots')
    expect(shell('> /dev/full')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^logweave: cannot write the output: ENOSPC.*\n$/),
    })
  })

  test('a TMPDIR that names no folder gets a message', () =>
    expect(
      createProject({ 'a.js': '' }).logweave(['run', 'a.js'], { env: { TMPDIR: '/no/such' } }),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^logweave: cannot make a folder in \/no\/such.*TMPDIR.*\n$/),
    }))
})
