// `logweave run` with several processes, recordings, and programs that end badly.
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { createProject, eventsIn, partOf } from '../support/cli'

const STEPS = 'function step(n) { return n } for (let n = 0; n < 3000; n++) step(n);'
const ENDINGS = [
  ['a crash', "throw new Error('the last words')", 1],
  ['process.exit', "console.error('the last words'); process.exit(3)", 3],
]

test.each(ENDINGS)('a reader that stalls loses no line before %s', async (_name, ending, code) => {
  const child = createProject({ 'app.js': STEPS + ending }).start(['run', 'app.js'])
  const exit = once(child, 'exit')
  await once(child.stderr, 'readable')
  await sleep(2500)
  const printed = await text(child.stderr)
  expect(printed.match(/← app\.step/g)).toHaveLength(3000)
  expect(printed).toMatch(/app\.step: 2999[^]*the last words/)
  expect(await exit).toEqual([code, null])
})

test('a reader that leaves does not stop the program', async () => {
  const child = createProject({ 'app.js': `${STEPS} console.log('done')` }).start(['run', 'app.js'])
  const exit = once(child, 'exit')
  child.stderr.once('data', () => child.stderr.destroy())
  expect([await text(child.stdout), await exit]).toEqual(['done\n', [0, null]])
})

test.each(ENDINGS)('the recording and the page are whole after %s', (_name, ending, code) => {
  const project = createProject({ 'app.js': STEPS + ending })
  const { stderr, status } = project.logweave([
    'run',
    '--json',
    'out/log',
    '--html',
    'out/page.html',
    'app.js',
  ])
  expect([status, stderr]).toEqual([code, expect.stringMatching(/the last words[^]*3,000 calls/)])
  expect(stderr).not.toContain('←')
  expect(eventsIn(project.read('out/log'))).toHaveLength(6000)
  expect(partOf(project.read('out/page.html'), 'calls')).toHaveLength(3000)
})

describe('Ctrl-C', () => {
  async function interrupt(source) {
    const project = createProject({
      'app.js': `${source}; async function serve() { console.log('up'); await new Promise(() => setInterval(() => {}, 99)) } serve()`,
    })
    // A group of its own, which gets the signal as it would from a terminal.
    const child = project.start(['run', '--html', 'page.html', 'app.js'], { detached: true })
    const [exit, stderr] = [once(child, 'exit'), text(child.stderr)]
    await once(child.stdout, 'data')
    process.kill(-child.pid, 'SIGINT')
    return [await exit, await stderr, existsSync(project.path('page.html'))]
  }

  test('leaves a page, on which the running call is unfinished', async () =>
    expect(await interrupt('')).toEqual([
      [null, 'SIGINT'],
      expect.stringContaining('1 call unfinished'),
      true,
    ]))

  test('comes to the program once', async () => {
    const counting =
      "let n = 0; process.on('SIGINT', () => n++ || setTimeout(() => process.exit(10 + n), 600))"
    expect((await interrupt(counting))[0]).toEqual([11, null])
  })
})

test("a command's processes and workers are logged, each with ids of its own", () => {
  const project = createProject({
    'work.js': "function work(who) {} work(process.argv[2] ?? 'worker')",
    'main.js': `require('child_process').execFileSync(process.execPath, ['work.js', 'child'])
                new (require('worker_threads').Worker)('./work.js')`,
  })
  const command = ['--', 'sh', '-c', 'node work.js "a b" && node main.js']
  project.logweave(['run', '--json', 'log', ...command])
  const starts = eventsIn(project.read('log')).filter(({ phase }) => phase === 'start')
  expect(starts.map(({ args }) => args.who)).toEqual(['a b', 'child', 'worker'])
  expect(new Set(starts.map(({ callId }) => callId)).size).toBe(3)
  expect(project.logweave(['run', ...command]).stderr.match(/work\.work\(/g)).toHaveLength(3)
})

test('getters and credentials show only on request', () => {
  const project = createProject({
    'app.js': "function see(user) {} see({ password: 'hunter2', get age() { return 7 } })",
  })
  expect(project.logweave(['run', 'app.js']).stderr).toContain('{password: [Redacted], age: [Getter]}')
  expect(project.logweave(['run', '--run-getters', '--show-credentials', 'app.js']).stderr).toContain(
    '{password: "hunter2", age: 7}',
  )
})

test("the settings of stack traces stay the program's", () => {
  const project = createProject({
    'late.js': 'function late() {}',
    'app.js': `const own = (Error.prepareStackTrace = () => 'own'); Error.stackTraceLimit = 3; require('./late')
               console.log(Error.stackTraceLimit, Error.prepareStackTrace === own)`,
  })
  expect(project.logweave(['run', 'app.js']).stdout).toBe('3 true\n')
})

test('a recording has what JSON loses: classes, and undefined', () => {
  const project = createProject({
    'app.mjs': 'class Cat {} { function feed(cat, food, error) {} feed(new Cat(), undefined, Error()) }',
  })
  project.logweave(['run', '--json', 'log', 'app.mjs'])
  expect(eventsIn(project.read('log'))[1].classes).toEqual({
    '/args/cat': 'Cat',
    '/args/food': 'undefined',
    '/args/error': 'Error',
  })
})

test("a compiler's helpers are no calls of the program", () => {
  const project = createProject({
    'app.js': `var __awaiter = (this && this.__awaiter) || function (body) { function step() { body() } step() }
               function _interopRequireDefault(value) { return value }
               function own() {}
               __awaiter(_interopRequireDefault(own))`,
  })
  expect(project.logweave(['run', 'app.js']).stderr).toMatch(/^#1 app\.own\(\)\n.*\n$/)
})

test.each([
  [['--', 'no-such-command'], 1, 'cannot find the command no-such-command'],
  [['--html', 'app.js', 'app.js'], 1, '--html would write over app.js'],
  [['--', 'true'], 0, 'no call was logged'],
  [[], 1, 'run needs a file'],
])('run %j says what is wrong', (args, status, message) =>
  expect(createProject({ 'app.js': '' }).logweave(['run', ...args])).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  }),
)
