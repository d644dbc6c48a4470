// `logweave run --failures` under each test runner. In these suites, a test fails where its title says so.
import { delimiter, dirname } from 'node:path'
import { nodeOf } from './support/node'
import { installPrePass } from './support/project'

let project
beforeAll(() => void (project = installPrePass('verdicts')))

const jestFailures = (stdout) =>
  JSON.parse(stdout)
    .testResults.flatMap((file) => file.assertionResults)
    .filter(({ status }) => status === 'failed')
    .map(({ fullName }) => fullName)

const mochaFailures = (stdout) =>
  JSON.parse(stdout).failures.map(({ fullTitle }) => fullTitle.replace(/"before each" hook for "(.*)"/, '$1'))

/** TAP names a suite after its tests. */
function tapFailures(stdout) {
  const lines = stdout.match(/^ *(?:not ok \d+ - |# Subtest: ).*/gm)
  return lines.flatMap((line, index) => {
    const [, name] = /^ +not ok \d+ - ([^#]+)$/.exec(line) ?? []
    const suite = lines.slice(0, index).findLast((each) => each.startsWith('# Subtest: '))
    return name ? `${suite.slice('# Subtest: '.length)} ${name}` : []
  })
}

const JEST = "jest --json --testMatch '**/*.jest.js'"
const NODE_TEST = 'node --test --test-reporter tap test/price.node.js'

describe.each([
  [JEST, 24, jestFailures],
  [`${JEST} --maxWorkers 2 --no-cache`, 20, jestFailures],
  ['vitest run --reporter json --outputFile /dev/stdout', 24, jestFailures],
  ['vitest run --reporter json --outputFile /dev/stdout --pool vmThreads', 24, jestFailures],
  [NODE_TEST, 24, tapFailures],
  [NODE_TEST, 20, tapFailures],
  ['mocha --reporter json test/price.mocha.js', 24, mochaFailures],
])('%s on Node %s', (command, node, failuresIn) => {
  const under = (start) =>
    project.attempt(
      `PATH="${dirname(nodeOf(node))}${delimiter}$PATH" ${start} ${command.replace('/dev/stdout', 'report.json')}`,
    )
  const reportOf = ({ stdout }) => (command.includes('--outputFile') ? project.read('report.json') : stdout)
  let plain, reported, run, trees
  beforeAll(() => {
    plain = under('')
    reported = failuresIn(reportOf(plain)).sort()
    run = under('logweave run --failures --json failed.jsonl --')
    trees = run.stderr.slice(run.stderr.indexOf('\nlogweave: ')).split('\n\n')
  })
  const treeOf = (title) => trees.find((tree) => tree.split('\n')[0].includes(title))
  const titlesIn = (text) =>
    text.match(/(?<=^it\(').*(?='\)$)/gm).map((title) => title.replaceAll(' > ', ' '))

  test('the runner decides as it does without us', () => {
    expect(reported.length).toBeGreaterThan(6)
    expect(failuresIn(reportOf(run)).sort()).toEqual(reported)
    expect(run.status).toBe(plain.status)
  })

  test('the failed roots are the failed tests', () => expect(titlesIn(run.stderr).sort()).toEqual(reported))

  test('the recording has those roots alone', () =>
    expect(titlesIn(project.run('logweave view failed.jsonl --all')).sort()).toEqual(reported))

  test('a failed assertion has the results before it, and blames no call', () => {
    expect(treeOf('on a comma')).toContain('│ │ ← price.parse: NaN\n│ ← price.total: NaN\n✗ ')
    expect(treeOf('on a comma')).not.toContain('began here')
  })

  test.each(['on an error', 'before it runs'])('the test that fails %s blames the call that threw', (title) =>
    expect(treeOf(title)).toContain('✗ price.parse: RangeError: no price  ← began here, src/price.js:2'),
  )

  if (!command.startsWith('mocha'))
    test('a concurrent test has its own calls', () =>
      expect(treeOf('slowly').match(/(?<=parse: )\d+/g)).toEqual(['11']))
})
