import { once } from 'node:events'
import { chmodSync, existsSync, readdirSync, truncateSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, DIST } from '../support/cli'

const CACHE = 'node_modules/.cache/logweave'
const CATS = `const { Log } = require('logweave')
  class Cats { @Log() eat() { return 'purr' } }
  new Cats().eat()
  console.log(Cats.toString())
  console.log(Object.keys(require.cache).some((file) => file.includes('@babel/core')) ? 'woven' : 'recalled')`

function setUp(files) {
  const project = createProject({ 'cats.js': CATS, ...files }, ['logweave'])
  function run(env, file = 'cats.js') {
    const { stdout, stderr, status } = project.node(['-r', join(DIST, 'register.cjs'), file], { env })
    const [, output, how] = /([^]*)\n(\w+)\n$/.exec(stdout) ?? []
    return { output, how, stderr, status }
  }
  return {
    ...project,
    run,
    entries: () => readdirSync(project.path(CACHE)).map((name) => `${CACHE}/${name}`),
  }
}

test('a file that has been seen gives the same code, without Babel', () => {
  const { run } = setUp()
  const first = run()
  expect(first).toEqual({
    output: expect.stringContaining('Cats.eat -> done'),
    how: 'woven',
    stderr: '',
    status: 0,
  })
  expect(run()).toEqual({ ...first, how: 'recalled' })
  expect(run({ LOGWEAVE_CACHE: '0' })).toEqual(first)
})

test('another text, path or option is a miss', () => {
  const { run, write } = setUp({ 'same.js': CATS })
  run()
  expect(run({}, 'same.js').how).toBe('woven')
  write('cats.js', CATS.replace('purr', 'meow'))
  expect(run()).toMatchObject({ how: 'woven', output: expect.stringContaining('Res: meow') })
  write('package.json', { logweave: { strip: true } })
  expect(run()).toMatchObject({ how: 'woven', output: expect.not.stringContaining('Res:') })
})

test.each(['parser', 'generator'])("another version of Babel's %s is a miss", (name) => {
  const upgrade = `const fs = require('node:fs'), { readFileSync } = fs
    fs.readFileSync = (file, ...rest) =>
      String(file).endsWith('@babel/${name}/package.json') ? '{ "version": "7.99.0" }' : readFileSync(file, ...rest)`
  const { run } = setUp({ 'upgrade.cjs': upgrade })
  run()
  expect(run({ NODE_OPTIONS: '-r ./upgrade.cjs' }).how).toBe('woven')
})

test('a warning comes again on a hit', () => {
  const { logweave, entries } = setUp({ 'cats.js': `${CATS} }` })
  const first = logweave(['check'])
  expect([first.stdout, entries()]).toEqual([expect.stringContaining('1 warning'), [expect.any(String)]])
  expect(logweave(['check'])).toEqual(first)
})

test.each([
  ['empty', () => ''],
  ['half-written', (text) => text.slice(0, text.length / 2)],
  ['changed', (text) => text.replace('purr', 'hiss')],
])('an entry that is %s is a miss, and is replaced', (_name, damage) => {
  const { run, entries, read, write } = setUp()
  const first = run()
  write(entries()[0], damage(read(entries()[0])))
  expect([run(), run().how]).toEqual([first, 'recalled'])
})

test('where no cache can be written, the file is still woven', () => {
  const { run } = setUp({ 'node_modules/.cache': 'a file', '.cache': 'a file' })
  for (const result of [run(), run()]) expect(result).toMatchObject({ how: 'woven', stderr: '', status: 0 })
})

test("a folder that others can write to is passed over for the user's own", () => {
  const { run, path } = setUp()
  chmodSync(path('node_modules'), 0o777)
  expect([run().how, run().how, existsSync(path(CACHE))]).toEqual(['woven', 'recalled', false])
})

test('builds that share it at the same time all succeed', async () => {
  const { start, entries } = setUp()
  const exits = await Promise.all([1, 2, 3].map(() => once(start(['check']), 'exit')))
  expect([exits, entries().length]).toEqual([Array(3).fill([0, null]), 1])
})

test('the oldest entries go when it is full', () => {
  const { run, write, path, entries } = setUp({ [`${CACHE}/old`]: '', [`${CACHE}/new`]: '' })
  for (const name of ['old', 'new']) truncateSync(path(`${CACHE}/${name}`), 150e6)
  utimesSync(path(`${CACHE}/old`), 1, 1)
  write('cats.js', CATS)
  run()
  expect(entries().filter((name) => /(old|new)$/.test(name))).toEqual([`${CACHE}/new`])
})
