// Logged code that other people's tools mock, shake, instrument and type-check.
import { launchBrowser } from './support/browser'
import { installProject, linesOf } from './support/project'

let project, browser
beforeAll(async () => {
  project = installProject('other-tools')
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

const COMMONJS = '@babel/plugin-transform-modules-commonjs'
const CAT = [
  'Cat.construct. Args: [].',
  'Cat.eat. Args: [milk, [Redacted]].',
  'Cat.eat -> done. Args: [milk, [Redacted]]. Res: purr.',
]

const compiled = (file, ...plugins) => project.run(`node compile.cjs ${file} '${JSON.stringify(plugins)}'`)

function printedBy(source, ...plugins) {
  project.write('sample.ts', source)
  project.write('sample.cjs', compiled('sample.ts', ...plugins, COMMONJS))
  return linesOf(project.run('node sample.cjs 2>&1'))
}

async function inBrowser(source) {
  project.write('page.ts', source)
  project.write('page.js', compiled('page.ts', 'logweave'))
  const page = await browser.newPage()
  const printed = []
  page.on('console', (message) => printed.push(message.text()))
  await page.addScriptTag({ content: project.run('esbuild page.js --bundle --target=es2022') })
  await page.waitForFunction('window.isDone')
  return printed
}

describe('under Jest', () => {
  function jestOn(test, options, flags = '') {
    project.write('babel.config.json', JSON.stringify({ plugins: [['logweave', options], COMMONJS] }))
    project.write('pets.test.js', test)
    try {
      return project.run(`jest pets.test.js --no-cache ${flags} 2>&1`)
    } finally {
      project.run('rm babel.config.json')
    }
  }
  const EATS = "test('eats', () => expect(new Cat().eat('milk')).toBe('purr'))"

  test.each([
    ['bare', "jest.mock('logweave')", {}, ''],
    ['by a factory', "jest.mock('logweave', () => ({ setConfig: jest.fn() }))", {}, ''],
    ['by automock', "jest.unmock('./src/pets')", { auto: true, callTree: true }, '--automock'],
  ])(
    'with the runtime mocked %s, a class runs unlogged and the mock sees setConfig',
    (_how, mock, options, flags) => {
      const test = `import { setConfig } from 'logweave'; import { Cat } from './src/pets'; ${mock}; ${EATS}
      test('configures', () => { setConfig({ level: 'warn' }); expect(setConfig).toHaveBeenCalledWith({ level: 'warn' }) })`
      expect(jestOn(test, options, flags)).toMatch(/^(?![^]*Cat\.eat)[^]*2 passed/)
    },
  )

  test.each(['v8', 'babel'])("%s's coverage stays whole under callTree", (provider) => {
    const test = `import { Cat, Dog } from './src/pets'; ${EATS}; test('others', () => void [new Cat().eat(), new Dog().bark()])`
    const flags = `--silent --coverage --coverageReporters text --coverageProvider ${provider}`
    expect(jestOn(test, { callTree: true }, flags)).toMatch(/pets\.js( +\| +100){4}/)
  })

  test('under jsdom, the environment and a request stay hidden', () => {
    const test = `import { Log, setConfig } from 'logweave'; import { IncomingMessage } from 'node:http'
      class Probe { @Log() take(value) {} }
      test('hides', () => {
        const log = jest.fn()
        setConfig({ log })
        new Probe().take([process.env, Object.assign(new IncomingMessage(), { rawHeaders: ['Cookie', 'HUSH'] })])
        expect(log.mock.calls[0][0]).toMatch(/process.env], IncomingMessage (?!.*HUSH)/)
      })`
    expect(jestOn(test, {}, '--env jsdom')).toContain('1 passed')
  })
})

test.each(["vi.mock('logweave')", "vi.mock('logweave', () => ({ setConfig: vi.fn() }))"])(
  'under Vitest and lean, with %s, a class runs unlogged and the mock sees setConfig',
  (mock) => {
    project.write(
      'vitest.config.mjs',
      `import babel from '@rolldown/plugin-babel'
      export default { plugins: [babel({ plugins: [['logweave', { lean: true }]] })] }`,
    )
    project.write(
      'pets.spec.js',
      `import { expect, test, vi } from 'vitest'; import { setConfig } from 'logweave'; import { Cat } from './src/pets'
      ${mock}
      test('eats', () => {
        setConfig({ level: 'warn' })
        expect([new Cat().eat('milk'), setConfig.mock.calls]).toEqual(['purr', [[{ level: 'warn' }]]])
      })`,
    )
    expect(project.run('vitest run pets.spec.js 2>&1')).toMatch(/^(?![^]*Cat\.eat)[^]*1 passed/)
  },
)

describe('a class that nothing uses is dropped, and one that is used keeps its config', () => {
  function expectShaken(file) {
    expect(project.read(file)).not.toMatch(/woof|Dog/)
    expect(linesOf(project.run(`node ${file}`))).toEqual(CAT)
  }

  test('by Rollup, beside its CommonJS plugin', () => {
    project.run('rollup -c')
    expectShaken('dist/main.mjs')
  })

  test('by Rollup, with no CommonJS plugin', () =>
    project.with(
      'rollup.config.mjs',
      (text) => text.replace(/commonjs\(.*/, ''),
      () => (project.run('rollup -c'), expectShaken('dist/main.mjs')),
    ))

  test('by esbuild', () => {
    for (const file of ['main.js', 'pets.js'])
      project.write(`woven/${file}`, compiled(`src/${file}`, 'logweave'))
    project.run('esbuild woven/main.js --bundle --outfile=dist/main.cjs')
    expectShaken('dist/main.cjs')
  })
})

describe.each([
  ['first', (ours, other) => [ours, other]],
  ['last', (ours, other) => [other, ours]],
])('with our plugin %s', (_place, ordered) => {
  test('Istanbul leaves an arrow field logged', () =>
    expect(
      printedBy(
        'class Till { ring = (n) => n }; new Till().ring(1)',
        ...ordered(['logweave', { auto: true }], 'istanbul'),
      ),
    ).toContain('Till.ring. Args: [1].'))

  test.each(['@logging', './logging'])('module-resolver leaves a barrel known as %s', (listed) => {
    project.write('logging.js', "module.exports = require('logweave')")
    const resolver = ['module-resolver', { alias: { '@logging': './logging' } }]
    const source = "import { Log } from '@logging'; class Till { @Log() ring(n) {} }; new Till().ring(1)"
    expect(printedBy(source, ...ordered(['logweave', { importSources: [listed] }], resolver))).toContain(
      'Till.ring. Args: [1].',
    )
  })

  test.each([false, true])(
    'the metadata transform adds nothing to a class with @Log alone, with strip: %s',
    (strip) => {
      const source =
        "import { Log } from 'logweave'; class Till { @Log() ring(n: number) { return n } }; console.log(new Till().ring(1))"
      const plugins = [
        ...ordered(['logweave', { strip }], 'transform-typescript-metadata'),
        ['@babel/plugin-proposal-decorators', { version: 'legacy' }],
      ]
      expect(printedBy(source, ...plugins)).toHaveLength(strip ? 1 : 3)
    },
  )
})

const FILES = `import { Log, setConfig } from 'logweave'
  setConfig({ include: { start: false, args: false } })
  class Files {
    @Log() read() { return Promise.resolve('text') }
    @Log() write() { return Promise.reject('disk full') }
    @Log() native() { return (async () => { throw 'gone' })() }
  }
  const files = new Files()
  files.read().then(() => files.write()).catch(() => files.native()).catch(() => (globalThis.isDone = true))`
const ENDS = [
  'Files.read -> done. Res: text.',
  'Files.write -> error. Res: disk full.',
  'Files.native -> error. Res: gone.',
]

test("zone.js's promises and the platform's are both followed", async () =>
  expect(await inBrowser(`import 'zone.js'; ${FILES}`)).toEqual(ENDS))

test("so are Bluebird's, as the global Promise", () =>
  expect(printedBy(`globalThis.Promise = require('bluebird'); ${FILES}`, 'logweave')).toEqual(ENDS))

test('a custom element shows its own fields, and DOM values show nothing that a person typed', async () => {
  const printed = await inBrowser(`import { Log, setConfig } from 'logweave'
    setConfig({ include: { start: false, result: false } })
    class Counter extends HTMLElement {
      count = 41
      @Log({ include: { classInstance: true, args: false } }) show() {}
      @Log() take(value) {}
    }
    customElements.define('tea-counter', Counter)
    document.body.innerHTML = '<tea-counter id="one"></tea-counter><input class="wide" value="HUSH">'
    const counter = document.querySelector('tea-counter')
    counter.show()
    counter.take(document.querySelectorAll('input'))
    counter.take(new CustomEvent('picked', { detail: { sku: 'tea' } }))
    counter.take(new File(['HUSH'], 'notes.txt'))
    counter.take(new KeyboardEvent('keydown', { key: 'HUSH' }))
    window.isDone = true`)
  expect(printed).toEqual(
    [
      /"count":41.*"id":"one"/,
      /NodeList \[{.*"class":"wide"/,
      /"detail":{"sku":"tea"}/,
      /File {"name":"notes.txt"}/,
      /keydown/,
    ].map((each) => expect.stringMatching(each)),
  )
  expect(printed.join()).not.toContain('HUSH')
})

test('the types check under exactOptionalPropertyTypes, without skipLibCheck, and none is internal', () => {
  project.write(
    'typed.mts',
    `import { Log, setConfig } from 'logweave'
    import { logRequests } from 'logweave/http'
    import { pinoSink } from 'logweave/pino'
    import { failuresOnly } from 'logweave/sinks'
    import { tree } from 'logweave/tree'
    import { winstonSink } from 'logweave/winston'
    import plugin from 'babel-plugin-logweave'
    declare const env: Record<string, string | undefined>
    setConfig({ filter: env.LOG_FILTER })
    export class Cats { @Log({ slowMs: undefined }) eat() { return [logRequests, pinoSink, failuresOnly, tree, winstonSink, plugin] } }`,
  )
  project.write(
    'typed.json',
    JSON.stringify({
      files: ['typed.mts'],
      compilerOptions: {
        strict: true,
        exactOptionalPropertyTypes: true,
        module: 'nodenext',
        noEmit: true,
        types: [],
      },
    }),
  )
  expect(project.run('tsc -p typed.json')).toBe('')
  expect(project.attempt('grep -rlE "LoggedCall|class Reader" node_modules/logweave/dist/types').stdout).toBe(
    '',
  )
})
