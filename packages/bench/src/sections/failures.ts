// What `logweave run --failures` adds to a suite of tests.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { HERE } from '../builds.js'
import type { Table } from '../report.js'
import { median } from '../statistics.js'

const folderOf = (name: string): string =>
  dirname(createRequire(import.meta.url).resolve(`${name}/package.json`))
const CLI = join(folderOf('logweave-build'), 'dist/cli.cjs')
const FILES = 8
const TESTS = 40

/** Each test reads and writes a document with the yaml package, which is the project's own code here. */
const suiteOf = (tests: number): string => `
  const assert = require('node:assert/strict')
  const { test } = require('node:test')
  const { parse, stringify } = require('../yaml')
  for (let port = 0; port < ${tests}; port++)
    test('port ' + port, async () => {
      assert.deepEqual(parse(stringify({ name: 'api', ports: [port] })), { name: 'api', ports: [port] })
      await new Promise(setImmediate)
    })`

/** So many light tests that the engine's own warming up counts for little. */
const lightSuiteOf = (tests: number): string => `
  const { after, test } = require('node:test')
  function keep(value) { return value }
  for (let port = 0; port < ${tests}; port++) test('port ' + port, () => new Promise(setImmediate).then(() => keep({ port })))
  after(() => (gc(), console.error(process.memoryUsage().heapUsed)))`

/** One test that makes millions of calls, and prints how long they took. */
const BUSY_TEST = `
  const { Chess } = require('../chess.js')
  require('node:test').test('perft', () => {
    const startedAt = Date.now()
    require('node:assert').equal(new Chess().perft(4), 197281)
    console.error(Date.now() - startedAt)
  })`

function writeProject(): string {
  const folder = join(HERE, 'suite')
  rmSync(folder, { recursive: true, force: true })
  for (const part of ['test', 'heap', 'busy', 'node_modules'])
    mkdirSync(join(folder, part), { recursive: true })
  cpSync(join(folderOf('yaml'), 'dist'), join(folder, 'yaml'), { recursive: true })
  cpSync(createRequire(import.meta.url).resolve('chess.js'), join(folder, 'chess.js'))
  writeFileSync(join(folder, 'busy/perft.js'), BUSY_TEST)
  writeFileSync(join(folder, 'package.json'), '{ "workspaces": [] }')
  for (let index = 0; index < FILES; index++) writeFileSync(join(folder, `test/${index}.js`), suiteOf(TESTS))
  for (const tests of [1000, 11_000]) writeFileSync(join(folder, `heap/${tests}.js`), lightSuiteOf(tests))
  return folder
}

/** The figures. */
export function failuresTable(rounds: number): Table {
  const cwd = writeProject()
  const logged = [CLI, 'run', '--failures', '--', process.execPath]
  function time(args: string[]): number {
    const startedAt = performance.now()
    execFileSync(process.execPath, args, { cwd, stdio: 'pipe' })
    return performance.now() - startedAt
  }
  function printed(args: string[]): number {
    const { stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 1e8 })
    return Number.parseInt(stderr)
  }
  const heap = (start: string[], tests: number): number =>
    printed([...start, '--expose-gc', `heap/${tests}.js`])
  const perft = (): number => printed([...logged, 'busy/perft.js']) / printed(['busy/perft.js'])
  const growth = (start: string[]): number => heap(start, 11_000) - heap(start, 1000)
  const ratios = Array.from({ length: rounds + 1 }, () => time([...logged, '--test']) / time(['--test']))
  return [
    ['run --failures', 'against a plain run'],
    ['time, with nothing woven yet', { value: ratios[0] }],
    ['time', { value: median(ratios.slice(1)), atMost: 3 }],
    ["chess.js's perft(4)", { value: median(Array.from({ length: rounds * 5 }, perft)), atMost: 6 }],
    ['heap for each test that passes', { value: (growth(logged) - growth([])) / 10_000, unit: ' B' }],
  ]
}
