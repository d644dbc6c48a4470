// A library is silent until the app lists it, and from then on its calls are as the app's own.
import { resetConfig, setConfig } from 'logweave'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { capture, captureEvents } from '../support/capture'
import { compile, IMPORTS, run } from '../support/compile'
import { createProject } from '../support/cli'
import { runNode } from '../support/node'

const { lines, faults } = capture()

const CACHE = `
  @LogClass() export class Cache {
    constructor(url, password) {}
    @Log() get(key) { return this.find(key) }
    @Log({ level: 'debug' }) find(key) { if (!key) throw 'no key'; return 1 }
  }`
const library = (source = CACHE, more, given) =>
  run(source, given, { options: { library: '@acme/cache', ...more } })

test('until it is listed, it reads nothing and writes nothing, errors included', () => {
  const { Cache } = library()
  const read = jest.fn()
  setConfig({ libraries: ['other'] })
  expect(new Cache().get(new Proxy({}, { get: read, ownKeys: read, getPrototypeOf: read }))).toBe(1)
  expect(() => new Cache().get()).toThrow('no key')
  expect([lines(), read.mock.calls]).toEqual([[], []])
})

test.each([
  [['@acme/cache'], true],
  [['@acme/*'], true],
  [['-other'], true],
  [['*', '-@acme/cache'], false],
  [['@acme/cach'], false],
  [[], false],
])('%j lists it: %s, whether it was loaded before or after', (libraries, isListed) => {
  const before = library()
  new before.Cache()
  setConfig({ libraries })
  for (const { Cache } of [before, library()]) new Cache('redis://a', 'hunter2')
  expect(lines()).toEqual(isListed ? Array(2).fill('Cache.construct. Args: [redis://a, [Redacted]].') : [])
})

test('a later list replaces an earlier, and resetConfig empties it', () => {
  const { Cache } = library()
  const counts = [['@acme/*'], ['other'], ['*']].map((libraries) => {
    setConfig({ libraries })
    new Cache()
    return lines().length
  })
  resetConfig()
  const events = captureEvents()
  new Cache()
  expect([counts, events]).toEqual([[1, 0, 1], []])
})

test("the app's filter, levels and redact count", () => {
  const { Cache } = library()
  setConfig({ libraries: ['*'], minLevel: 'info', filter: '-*.construct', redact: ['key'] })
  new Cache().get('a')
  expect(lines()).toEqual([
    'Cache.get. Args: [[Redacted]].',
    'Cache.get -> done. Args: [[Redacted]]. Res: 1.',
  ])
})

test.each([false, true])("its calls join the app's tree and have its name, with callTree: %s", (callTree) => {
  const { Cache } = library(CACHE, { callTree })
  const { shop } = run(
    `class Shop { @Log({ fields: { user: 7 } }) async buy() { await null; return cache.get('tea') } }
    export const shop = new Shop()`,
    { cache: new Cache() },
    { options: { callTree: true } },
  )
  const events = captureEvents()
  setConfig({ libraries: ['*'] })
  return shop.buy().then(() => {
    const [buy, get, find] = events
    expect(buy).not.toHaveProperty('library')
    expect(get).toMatchObject({ library: '@acme/cache', parentId: buy.callId, fields: { user: 7 } })
    expect(find).toMatchObject({ rootId: buy.callId, parentId: (callTree ? get : buy).callId })
  })
})

test("its class's layer counts for a subclass in the app", () => {
  const { Base } = library(
    `@LogClass({ redact: ['pin'], include: { construct: false } }) export class Base {}`,
  )
  const { Safe } = run('export class Safe extends Base { @Log() open(pin) {} }', { Base })
  setConfig({ libraries: ['*'] })
  new Safe().open(1234)
  expect(lines()[0]).toBe('Safe.open. Args: [[Redacted]].')
})

test('a fault in waking it goes to onError, and its call goes on', () => {
  const { Odd } = library(
    'export class Odd { @Log(config) one() { return 1 } }',
    {},
    { config: { level: 'loud' } },
  )
  setConfig({ libraries: ['*'] })
  expect(new Odd().one()).toBe(1)
  expect(faults().map(String)).toEqual([expect.stringContaining('config.level must be')])
})

test.each([['@acme/cache'], [[7]], [['']], [['a,b']]])('libraries: %j is refused by name', (libraries) =>
  expect(() => setConfig({ libraries })).toThrow('config.libraries must be'),
)

describe('the build', () => {
  test.each([7, '', 'a b', '*'])('refuses library: %j by name', (library) =>
    expect(() => compile('', { options: { library } })).toThrow('the plugin option "library" must be'),
  )

  test('takes the name in the nearest package.json, and fails without one', () => {
    const project = createProject({ 'cache/package.json': { name: '@acme/cache' } })
    const built = (file) =>
      compile(IMPORTS + CACHE, { options: { library: true }, filename: project.path(file) })
    expect(built('cache/src/cache.ts')).toContain('"@acme/cache"')
    expect(() => built('cache.ts')).toThrow('the nearest package.json has no name')
  })

  test('imports logweave/library alone', () => {
    const source = `import { Log, LogClass } from 'logweave'; ${CACHE}`
    const code = compile(source, { options: { library: 'cache', auto: true, callTree: true } })
    expect(code.match(/["']logweave[^"']*["']/g)).toEqual(['"logweave/library"'])
  })

  test('warns of setConfig', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    compile(`${IMPORTS} setConfig({})`, { options: { library: 'cache' } })
    expect(warn.mock.calls.join()).toContain('setConfig in a library would change the config of the app')
  })
})

test('beside an earlier runtime it stays silent', () => {
  const files = {
    'old.mjs': readFileSync(join(__dirname, '../released/format-1/runtime.mjs'), 'utf8'),
    'cache.mjs': compile(`import { Log, LogClass } from 'logweave'; ${CACHE}`, {
      options: { library: 'cache' },
    }),
    'main.mjs': `import { setConfig } from './old.mjs'; import { Cache } from './cache.mjs'
      setConfig({ enabled: true }); console.log(new Cache().get('a'))`,
  }
  expect(runNode(files, ['main.mjs'])).toEqual({ stdout: '1\n', stderr: '', status: 0 })
})

test('logweave run --package lists it, and view names it', () => {
  const built = compile(`import { Log, LogClass } from 'logweave'; ${CACHE}`, {
    options: { library: 'cache' },
  })
  const project = createProject(
    {
      'node_modules/cache/package.json': { name: 'cache', type: 'module', main: 'index.js' },
      'node_modules/cache/index.js': built,
      'main.mjs': "import { Cache } from 'cache'; function main() { new Cache().get('a') }; main()",
    },
    ['logweave'],
  )
  expect(project.logweave(['run', 'main.mjs']).stderr).not.toContain('Cache')
  project.logweave(['run', '--package', 'cache', '--json', 'calls.log', 'main.mjs'])
  expect(project.logweave(['view', '--all', 'calls.log']).stdout).toContain(
    '│ Cache.get(key: "a")  library: cache',
  )
})
