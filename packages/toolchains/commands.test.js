// `logweave run -- <command>` shows the project's calls, and none of the tool's. nest.test.js has `nest start`.
import { delimiter, dirname } from 'node:path'
import { nodeOf } from './support/node'
import { installPrePass } from './support/project'

let project
beforeAll(() => void (project = installPrePass('commands')))

describe.each([20, 24])('on Node %s', (node) => {
  function run(command) {
    const { stdout, stderr, status } = project.attempt(
      `PATH="${dirname(nodeOf(node))}${delimiter}$PATH" logweave run -- ${command}`,
    )
    const tree = (stderr.match(/^#\d+ .*/gm) ?? []).map((line) => line.replace(/^#\d+ | \([\d.]+m?s\)$/g, ''))
    return { stdout, tree, status }
  }
  const adding = (file) => [
    expect.stringMatching(/^it\('adds'\)/),
    `│ ${file}.sum(a: 1, b: 2)`,
    `│ ← ${file}.sum: 3`,
    expect.stringMatching(/^← it\('adds'\)/),
  ]

  test.each([
    ['npm test', 'sum'],
    ['npm run jest', 'sum'],
    ['npm run vitest', 'typed-sum'],
  ])('%s', (command, file) => expect(run(command)).toMatchObject({ tree: adding(file), status: 0 }))

  test('a test that fails ends the run as it would have', async () =>
    expect(
      await project.with(
        'src/sum.js',
        (text) => text.replace('+', '-'),
        () => run('npm test'),
      ),
    ).toMatchObject({
      tree: expect.arrayContaining([expect.stringMatching(/^✗ it\('adds'\): AssertionError/)]),
      status: 1,
    }))

  test('tsx', () =>
    expect(run('tsx src/app.ts')).toEqual({
      stdout: '3\n',
      tree: [
        'new Till()',
        'Till.ring(price: 1)',
        '│ typed-sum.sum(a: 1, b: 2)',
        '│ ← typed-sum.sum: 3',
        '← Till.ring: 3',
      ],
      status: 0,
    }))
})
