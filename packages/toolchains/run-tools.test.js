// `logweave run` leaves a tool's cache, and the places that it reports, as they were.
import { rmSync } from 'node:fs'
import { nodeOf } from './support/node'
import { installPrePass } from './support/project'

let project
beforeAll(() => {
  project = installPrePass('run-tools')
  // Where the tools keep what is not under node_modules.
  Object.assign(project.env, { TMPDIR: project.path('tmp'), HOME: project.path('tmp') })
})

function emptyCaches() {
  for (const folder of [
    'tmp',
    'node_modules/.cache',
    'node_modules/.vite',
    'node_modules/.vitest-cache',
    'mono/.turbo',
  ])
    rmSync(project.path(folder), { recursive: true, force: true })
  project.write('tmp/keep', '')
}

function outputOf(command) {
  const { stdout, stderr, status } = project.attempt(command)
  expect({ status, stderr }).toMatchObject({ status: 0 })
  return stdout + stderr
}

test.each([
  'vitest run',
  'vitest run --pool vmThreads',
  "jest --testMatch '**/*.jest.js'",
  'node -r @babel/register src/main.js',
  'tsx src/main.ts',
  'ts-node src/main.ts',
  'node -r @swc-node/register src/main.ts',
  'playwright test',
  'turbo run test --cwd mono',
])('%s: only the logged runs log, from a cold cache and a warm one', (command) => {
  function plain() {
    expect(outputOf(command)).not.toMatch(/unlock[.(]|4921/)
  }
  function logged() {
    const output = outputOf(`logweave run --redact pin -- ${command}`)
    expect(output).toContain('.unlock(pin: [Redacted])')
    expect(output).not.toContain('4921')
  }
  for (const steps of [
    [logged, plain],
    [plain, logged, plain],
  ]) {
    emptyCaches()
    for (const step of steps) step()
  }
})

describe.each([20, 22, 24])('on Node %i', (version) => {
  test.each(['./lock.js', './lock.mjs'])('an ES module that a hook compiles for require: %s', (file) => {
    const command = `${nodeOf(version)} esm/main.cjs ${file}`
    expect(project.run(command)).toBe('4 string\n')
    expect(project.attempt(`logweave run --redact pin -- ${command}`)).toEqual({
      status: 0,
      stdout: '4 string\n',
      stderr: expect.stringContaining('.unlock(pin: [Redacted])'),
    })
  })
})

test('where Turborepo is told to pass nothing on, the message names the way out', () =>
  expect(outputOf('logweave run -- turbo run test --cwd mono --env-mode=strict')).toMatch(
    /no call was logged.*--env-mode=loose.*passThroughEnv/,
  ))

test('Playwright picks a test by its line', () => {
  const output = outputOf('logweave run -- playwright test lock.play.ts:6 --reporter list')
  expect(output).toMatch(/lock\.play\.ts:6:\d+ › second/)
  expect(output).not.toContain('› first')
})

test.each([
  ['node --test --test-reporter tap test/lock.node.js', /location: .*lock\.node\.js:\d+/],
  ["jest --testMatch '**/*.jest.js' --json --testLocationInResults", /"line":\d+/],
])('%s reports the same line', (command, place) => {
  const placeIn = (start) => place.exec(project.attempt(`${start} ${command}`).stdout)[0]
  expect(placeIn('logweave run --')).toBe(placeIn(''))
})
