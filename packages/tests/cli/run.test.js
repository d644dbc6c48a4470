// `logweave run`, in a folder that has no logweave.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

const CLI = join(__dirname, '../../build/dist/cli.cjs')
const folder = mkdtempSync(join(tmpdir(), 'logweave-run-'))
afterAll(() => rmSync(folder, { recursive: true }))

function run(file, source, flags = [], args = [], input = '') {
  writeFileSync(join(folder, file), source)
  const options = { cwd: folder, encoding: 'utf8', input, env: { PATH: process.env.PATH } }
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [CLI, 'run', ...flags, file, ...args],
    options,
  )
  return {
    stdout,
    status,
    tree: stderr
      .replaceAll(/ \([\d.]+m?s\)/g, '')
      .trimEnd()
      .split('\n'),
  }
}

const PROGRAM = `
  class Safe { open(pin) { return check(pin) } }
  function check(pin) { return pin.length }
  new Safe().open('1234')`

test.each(['app.cjs', 'app.mjs', 'app.js', 'app'])('shows the tree of %s', (file) =>
  expect(run(file, PROGRAM, ['--redact', 'pin'])).toEqual({
    stdout: '',
    status: 0,
    tree: [
      '#1 new Safe()',
      '#2 Safe.open(pin: [Redacted])',
      '#2 │ app.check(pin: [Redacted])',
      '#2 │ ← app.check: 4',
      '#2 ← Safe.open: 4',
    ],
  }),
)

test.each([[['--depth', '0', '--filter', '-*.construct']], [['--filter=Safe.open']]])('%j', (flags) =>
  expect(run('app.cjs', PROGRAM, flags).tree).toEqual(['#1 Safe.open(pin: "1234")', '#1 ← Safe.open: 4']),
)

test('arguments, input, output and the exit code are the program’s', () => {
  const source = `console.log(require.main === module, process.argv.slice(2), require('fs').readFileSync(0, 'utf8')); process.exitCode = 7`
  expect(run('io.cjs', source, [], ['--depth', 'x', '--help'], 'typed')).toEqual({
    stdout: "true [ '--depth', 'x', '--help' ] typed\n",
    status: 7,
    tree: [''],
  })
})

test('so are signals', async () => {
  writeFileSync(
    join(folder, 'waits.cjs'),
    "process.on('SIGTERM', () => process.exit(9)); setTimeout(() => {}, 30000); console.log('up')",
  )
  const child = spawn(process.execPath, [CLI, 'run', 'waits.cjs'], { cwd: folder })
  await once(child.stdout, 'data')
  child.kill('SIGTERM')
  expect(await once(child, 'exit')).toEqual([9, null])
})

test('a stack trace has the line of the throw, and then that of its function', () => {
  const source = `
    function fail() {
      throw new Error('no')
    }
    try { fail() } catch ({ stack }) { console.log(stack.match(/fails.cjs:\\d+/g).join(), '' in require.extensions) }`
  expect(run('fails.cjs', source).stdout).toBe('fails.cjs:3,fails.cjs:2,fails.cjs:5 false\n')
})

test('an installed package is logged only when it is named', () => {
  cpSync(dirname(require.resolve('yaml/package.json')), join(folder, 'node_modules/yaml'), {
    recursive: true,
  })
  const source = "console.log(require('yaml').parse('a: 1'))"
  expect(run('parse.cjs', source)).toEqual({ stdout: '{ a: 1 }\n', status: 0, tree: [''] })
  const { stdout, tree } = run('parse.cjs', source, ['--package', 'yaml', '--depth', '0'])
  expect([stdout, tree.at(-1)]).toEqual([
    '{ a: 1 }\n',
    expect.stringMatching(/^#\d+ ← public-api\.parse: \{a: 1\}$/),
  ])
})

test('so is one that holds the program, but not the packages beside it', () => {
  for (const name of ['tool', 'helper']) mkdirSync(join(folder, 'node_modules', name), { recursive: true })
  writeFileSync(join(folder, 'node_modules/helper/index.js'), 'function help() {} help()')
  const { tree } = run('node_modules/tool/bin.js', "require('helper'); function main() {} main()")
  expect(tree).toEqual(['#1 bin.main()', '#1 ← bin.main'])
})

test('TypeScript runs where Node strips types, and gets a clear message elsewhere', () => {
  const { tree } = run('typed.ts', 'function twice(n: number): number { return 2 * n } twice(1)')
  expect(tree.join('\n')).toContain(
    process.features.typescript ? '#1 ← typed.twice: 2' : 'Use Node 22.18 or later',
  )
})

test.each([
  [['--dept', '1'], 'no flag --dept'],
  [['--depth', '-1'], '--depth must be a whole number'],
  [['--filter', '--depth'], '--filter needs a value'],
  [['missing.js'], 'cannot find the file missing.js'],
])('%j is refused by name', (flags, message) =>
  expect(run('app.cjs', PROGRAM, flags)).toMatchObject({
    status: 1,
    tree: [expect.stringContaining(message)],
  }),
)
