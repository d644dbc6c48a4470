// `logweave run --failures` where a runner is parallel or old, and where no test's body is at fault.
import { installPrePass, tarballOf } from './support/project'

let project
beforeAll(() => {
  project = installPrePass('runners')
})

/** For each runner: how a test file begins, its ending, and the word for a hook that runs once. */
const RUNNERS = {
  jest: ["const { count } = require('../src/stock')", 'js', 'beforeAll'],
  vitest: [
    "import { beforeAll, beforeEach, describe, it } from 'vitest'; import stock from '../src/stock'; const { count } = stock",
    'mjs',
    'beforeAll',
  ],
  mocha: ["const { count } = require('../src/stock')", 'js', 'before'],
  node: [
    "const { before, beforeEach, describe, it } = require('node:test'); const { count } = require('../src/stock')",
    'js',
    'before',
  ],
}

/** Runs some test files, with and without us. `FILES` stands for them in the command. */
function runOn(command, bodies, flags = '') {
  const [head, ending, once] =
    RUNNERS[/jest|vitest|mocha|node/.exec(command.replace('node node_modules', ''))[0]]
  project.run('rm -rf test')
  const files = bodies.map((body, index) => {
    project.write(`test/case-${index}.test.${ending}`, `${head}\n${body.replace('ONCE', once)}`)
    return `test/case-${index}.test.${ending}`
  })
  const whole = command.replace('FILES', files.join(' '))
  const [plain, run] = [whole, `logweave run --failures ${flags} -- ${whole}`].map((each) =>
    project.attempt(each),
  )
  // The counts of passed and failed tests, as each runner words them.
  const countsIn = ({ stdout, stderr }) =>
    `${stdout}${stderr.split('\nlogweave: ')[0]}`.match(
      /\d+ (?:passed|failed|passing|failing)|(?:pass|fail) \d+/g,
    )
  expect([run.status, countsIn(run)]).toEqual([plain.status, countsIn(plain)])
  return { status: run.status, report: run.stderr.slice(run.stderr.search(/^logweave: /m)) }
}

const PASSES = "it('passes', () => void count('tea'))"
const FAILS = "it('fails', () => void count('pot'))"
const BLAME = '✗ stock.count: RangeError: no pot  ← began here, src/stock.js:4'

describe.each([
  'jest FILES --runInBand',
  'jest FILES --maxWorkers 2 --no-cache',
  'vitest run FILES --no-file-parallelism',
  'vitest run FILES --maxWorkers 2',
  'node --test --test-concurrency 1 FILES',
  'node --test --test-concurrency 2 FILES',
  'node node_modules/mocha/bin/mocha.js FILES',
  'node node_modules/mocha/bin/mocha.js --parallel --jobs 2 FILES',
  'node node_modules/mocha-6/bin/mocha FILES',
  'node node_modules/mocha-7/bin/mocha FILES',
])('%s', (command) => {
  test('the failed test is shown, with the line of the throw', () => {
    const { status, report } = runOn(command, [PASSES, `${FAILS}\n${PASSES}`])
    expect([status > 0, report.match(/^it\(.*/gm)]).toEqual([true, ["it('fails')"]])
    expect(report).toContain(BLAME)
  })

  test.each(['ONCE', 'beforeEach'])('a hook that fails shows its calls: %s', (hook) => {
    const { report } = runOn(command, [
      PASSES,
      `describe('shelf', () => { ${hook}(() => { count('tea'); count('pot') }); ${PASSES} })`,
    ])
    expect(report).toMatch(/^logweave: 1 (?:test|suite or file)\b[^]*← stock.count: 3/)
    expect(report).toContain(BLAME)
  })

  // Those print such an error as any uncaught one, before they have a runner.
  if (!/mocha-\d/.test(command))
    test('a file that throws as it loads is a failed root', () => {
      const { report } = runOn(command, [PASSES, `count('pot'); ${PASSES}`])
      expect(report).toMatch(/^logweave: 1 suite or file failed:\n\nfile\(/)
      // Only Mocha's main process hears of it, and the calls were a worker's.
      expect(report).toContain(
        command.includes('--parallel') ? "file('test/case-1.test.js'): Error: no pot" : BLAME,
      )
    })
})

test.each(['/** @jsx h */', '// A view.\n/** @jsxImportSource ../jsx */'])(
  'under Vitest, %j stays in force',
  (pragma) => {
    const make = 'export const jsx = (tag) => tag, jsxs = jsx, jsxDEV = jsx'
    for (const name of ['jsx-runtime', 'jsx-dev-runtime']) project.write(`jsx/${name}.js`, make)
    const runtime = pragma.includes(' h ') ? '/** @jsxRuntime classic */\n' : ''
    project.write(
      'view/view.test.jsx',
      `${pragma}\n${runtime}import { expect, it } from 'vitest'\nconst h = (tag) => tag\nit('draws', () => expect(<b />).toBe('b'))`,
    )
    expect(project.run('logweave run --failures -- vitest run view/ 2>&1')).toMatch(
      /1 passed[^]*nothing failed/,
    )
  },
)

describe('under Jest', () => {
  const failing = (body) =>
    `const { spin, take } = require('../src/stock')\nit('fails', () => { ${body}; expect(1).toBe(2) })`

  test('dates are told apart, and undefined is shown', () => {
    const body =
      "for (const ms of [1700000000000, 1800000000000]) take(require('luxon').DateTime.fromMillis(ms))"
    expect(runOn('jest FILES', [failing(body)]).report).toMatch(
      /DateTime {ts: 1700000000000.*\n.*← stock.take: undefined\n.*DateTime {ts: 1800000000000/,
    )
  })

  test('a jsdom node is shown as in a browser', () => {
    const body = "take(Object.assign(document.createElement('li'), { id: 'tea', className: 'wide' }))"
    expect(runOn('jest FILES --env jsdom', [failing(body)]).report).toContain(
      'HTMLLIElement {nodeName: "LI", id: "tea", class: "wide"}',
    )
  })

  test("durations come from the real clock, and an assertion's verdict is no secret", () => {
    const body =
      'const { now } = Date; jest.useFakeTimers(); spin(30, now); (function wait() { jest.advanceTimersByTime(3_600_000) })()'
    runOn('jest FILES', [failing(body)], '--json calls.log --limit 5000')
    const events = project
      .read('calls.log')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
    const durations = events.flatMap(({ durationMs }) => durationMs ?? [])
    expect(
      events.find(({ methodName, phase }) => methodName === 'spin' && phase === 'done').durationMs,
    ).toBeGreaterThan(25)
    expect(Math.max(...durations)).toBeLessThan(600_000)
    expect(events.at(-1).error.matcherResult.pass).toBe(false)
  })

  test('a set-up file that switches logging off does not blind the run', () => {
    project.run(`npm install --no-save ${tarballOf('logweave')}`)
    project.write('first.js', 'function prepare() {}; prepare()')
    project.write('second.js', "require('logweave').setConfig({ enabled: false })")
    expect(runOn('jest FILES --setupFiles ./first.js ./second.js', [FAILS]).report).toContain(BLAME)
  })
})
