// Linking by use, by default and under `lean: true`: the same lines, from only the parts that the source uses.
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, page } from '../support/bundle'
import { COMMONJS, compile, IMPORTS, runFile } from '../support/compile'
import { runNode } from '../support/node'

const lean = (source, options, more) => compile(source, { options: { lean: true, ...options }, ...more })

const partsIn = (code) => [...new Set(code.match(/logweave(\/[\w/]+)?(?=['"])/g))].sort()
const USERS =
  'class Users { @Log() signIn(name, password) { return { password } } } new Users().signIn("ann", "hunter2")'
const HIDDEN = [
  'Users.signIn. Args: [ann, [Redacted]].',
  'Users.signIn -> done. Args: [ann, [Redacted]]. Res: {"password":"[Redacted]"}.',
]

test.each([
  ['setConfig({ include: { result: false }, log() {} })', {}, []],
  ["setConfig({ redact: ['pin'] })", {}, ['secrets']],
  ['setConfig({ log: console.log })', {}, ['checks']],
  ['setConfig({ include: { duration: true } })', {}, ['filters', 'formatters']],
  ['class A { @Log({ sink() {} }) m() {} }', {}, ['events']],
  ['class A { @LogStartEnd(console) m() {} }', {}, ['events']],
  ['class A { m() {} }', { auto: true }, ['filters', 'passive', 'secrets']],
  ['class A { @Log() m() {} }', { callTree: true }, ['trees']],
])('%s under %j imports only %j', (source, options, parts) =>
  expect(partsIn(lean(IMPORTS + source, options)).filter((name) => name !== 'logweave/core')).toEqual(
    parts.map((part) => `logweave/parts/${part}`),
  ),
)

describe.each([
  ['node', true],
  ['browser', true],
  ['browser', undefined],
])('in a bundle for %s, with lean: %s', (platform, isLean) => {
  const built = (source) => bundle(lean(source, { lean: isLean }), platform)
  const users = built(IMPORTS + USERS)

  test.each([
    ['a literal', "setConfig({ redact: ['password'] })"],
    ['a variable', "const config = { redact: ['password'] }; setConfig(config)"],
    ['a spread', "setConfig({ ...{ redact: ['password'] } })"],
    ['a computed key', "const key = 'redact'; setConfig({ [key]: ['password'] })"],
    ['a getter', "setConfig({ get redact() { return ['password'] } })"],
    ['an alias', "const set = setConfig; set({ redact: ['password'] })"],
    ['a namespace', "import * as all from 'logweave'; all.setConfig({ redact: ['password'] })"],
  ])('%s reaches a class on a second copy of the runtime', (_name, source) =>
    expect(page(built(IMPORTS + source), users)).toEqual(HIDDEN),
  )

  test('so does a file that was not compiled, from the next call on', () => {
    const early = built(`${IMPORTS} ${USERS}; globalThis.again = () => new Users().signIn('ann', 'hunter2')`)
    const late = bundle(
      "import { setConfig } from 'logweave'; setConfig({ redact: ['password'] }); again()",
      platform,
    )
    expect(page(early, late).slice(2)).toEqual(HIDDEN)
  })

  test("a decorator's config that is out of sight links every part, and may change", () => {
    const source = `${IMPORTS} const config = {}; ${USERS.replace('@Log()', '@Log(config)')}
      config.redact = ['password']; new Users().signIn('ann', 'hunter2')`
    expect(page(built(source)).slice(2)).toEqual(HIDDEN)
  })

  describe("beside an earlier release's setConfig, which links nothing", () => {
    const old = readFileSync(join(__dirname, '../released/format-1/runtime.mjs'), 'utf8')
    const oldConfig = (config) => bundle(`${old}\nsetConfig(${config})`, platform, { format: 'iife' })

    test("class-logger's keys count", () =>
      expect(page(oldConfig('{ include: { args: false } }'), users)[0]).toBe('Users.signIn.'))

    test.each([
      ["redact: ['password']", 'secrets'],
      ['sink() { console.log("event") }', 'events'],
      ['formatter: { start: ({ args }) => args, end: ({ args }) => args }', 'formatters'],
    ])('%s writes nothing, and onError names the part', (key, part) =>
      expect(page(oldConfig(`{ ${key}, onError: ({ message }) => console.log(message) }`), users)).toEqual([
        `logweave: the part "${part}" is not linked. Beside another release, build with lean: false.`,
      ]),
    )

    test('a part that some lean file has linked serves that config too', () =>
      expect(
        page(oldConfig("{ redact: ['password'] }"), built(`${IMPORTS} setConfig({ redact: [] })`), users),
      ).toEqual(HIDDEN))
  })

  test('a spy on the default formatter is called', () => {
    const source = `${IMPORTS} import { ClassLoggerFormatterService } from 'logweave'
      ClassLoggerFormatterService.prototype.final = () => '!'; ${USERS}`
    expect(page(built(source))[0]).toBe('Users.signIn. Args: [ann, hunter2]!')
  })

  test('whatever the configs are, it prints what the full runtime prints', () => {
    const KEYS = [
      "redact: ['password']",
      'redact: [/pin/]',
      'redactCredentials: true',
      'redactCredentials: false',
      'passive: true',
      "filter: '-*.echo'",
      "minLevel: 'error'",
      "level: 'debug'",
      'enabled: false',
      'enabled: true',
      "errorLevel: 'warn'",
      'repeatErrors: false',
      'followThenables: true',
      'maxDepth: 0',
      'limits: { depth: 1 }',
      'include: { argNames: true, classInstance: true }',
      'include: { onlyArgs: [] }',
      'fields: { password: "hunter2" }',
      'serializer: () => ({ pin: 1234 })',
      'untracked: (read) => read()',
      'sink: ({ message, args, result, error }) => console.log(JSON.stringify([message, args, result, error]))',
      'formatter: { start: ({ args }) => JSON.stringify(args), end: ({ result }) => JSON.stringify(result) }',
      '...{ redact: ["user"] }',
    ]
    const config = fc.subarray(KEYS, { maxLength: 2 }).map((keys) => `{ ${keys.join()} }`)
    const options = fc.record({ auto: fc.boolean(), callTree: fc.boolean() })
    fc.assert(
      fc.property(
        fc.tuple(config, config, config, config),
        options,
        ([global, base, member, heir], given) => {
          const source = `${IMPORTS} setConfig(${global})
          class Card { pin = 1234; get hint() { return 'hunter2' } }
          @LogClass(${base}) class Users {
            @Log(${member}) signIn(user, password, card) { this.echo('not ' + password); this.refuse(password) }
            @Log() echo(text) { return text }
            @Log() refuse(text) { throw Object.assign(new Error('no ' + text), { stack: '' }) }
          }
          @LogClass(${heir}) class Admins extends Users {}
          for (const each of [Users, Admins, Users]) try { new each().signIn('ann', 'hunter2', new Card()) } catch {}`
          const [full, small] = [false, isLean].map((each) =>
            bundle(lean(source, { ...given, lean: each }), platform),
          )
          expect(page(small)).toEqual(page(full))
        },
      ),
      { seed: 20261224, numRuns: 100 },
    )
  })
})

test('a wrong value in a literal is a build error with its place, and one in a variable is refused when it runs', () => {
  expect(() => lean(`${IMPORTS}\nsetConfig({ level: 'loud' })`)).toThrow(
    /"level" of setConfig\(\) must be[^]*> 2 \|/,
  )
  const source = `${IMPORTS} const level = 'loud'; try { setConfig({ level }) } catch (error) { console.log(error.message) }`
  expect(page(bundle(lean(source)))).toEqual([expect.stringContaining('config.level must be')])
})

test.each([
  ['import', IMPORTS, [COMMONJS]],
  ['require', "const { Log, setConfig, resetConfig } = require('logweave'); resetConfig();", []],
])('CommonJS from %s loads no file of a part that it does not use', (_name, imports, after) => {
  const source = `${imports} setConfig({ redact: ['password'] }); ${USERS}
    console.log(Object.keys(require.cache).map((file) => file.split('/dist/')[1]).filter(Boolean).sort().join())`
  expect(runNode({ 'main.cjs': lean(source, {}, { after }) }, ['main.cjs']).stdout).toBe(
    [...HIDDEN, 'core.cjs,parts/secrets.cjs\n'].join('\n'),
  )
})

test('under strip, a subclass of the formatter keeps no more than it needs', () => {
  const source = `import { ClassLoggerFormatterService, setConfig } from 'logweave'
    class Terse extends ClassLoggerFormatterService { final() { return '' } }
    setConfig({ formatter: new Terse() }); console.log(new Terse().start({ className: 'A', propertyName: 'm', args: [{ a: 1 }], include: { args: true, classInstance: false } }))`
  const text = bundle(compile(source, { options: { strip: true } }), 'browser')
  expect(page(text)).toEqual(['A.m. Args: [{"a":1}]'])
  expect(
    ['chainedPromises.get', 'function makePlan', 'credentialUnder', 'EventReader'].filter((mark) =>
      text.includes(mark),
    ),
  ).toEqual([])
})

describe('by default', () => {
  const FORMATTER = 'placeholderNotAvailable'
  const built = (source, settings) => bundle(compile(source, settings), 'browser')

  test('generated code names no other module than logweave', () => {
    const source = `${IMPORTS} setConfig({ redact: ['a'], sink, fields: {} }); class A { @Log({ passive: true }) m() {} }`
    expect(partsIn(compile(source, { options: { callTree: true } }))).toEqual(['logweave'])
  })

  test.each([
    ["Babel's env is test", { envName: 'test' }],
    ['babel-jest calls', { caller: { name: 'babel-jest' } }],
    ['jest-expo calls', { caller: { name: 'metro' }, envName: 'test', options: { lean: true } }],
  ])('where %s, a mock of setConfig sees its calls', (_name, settings) => {
    const mock = { setConfig: jest.fn() }
    const source = `${IMPORTS} setConfig({ redact: ['a'] }); export class A { @Log() m() { return 1 } }`
    const { A } = runFile(source, { ...settings, modules: { logweave: mock } })
    expect([new A().m(), mock.setConfig.mock.calls]).toEqual([1, [[{ redact: ['a'] }]]])
  })

  test('a wrong literal is a warning, and the program still gets its TypeError', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const source = `${IMPORTS} try {\nsetConfig({ level: 'loud' }) } catch (error) { console.log(error.name, error.message) }`
    expect(page(built(source))).toEqual([expect.stringMatching(/^TypeError .*config.level must be/)])
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"level" of setConfig\(\) must be[^]*> 2 \|/)]])
  })

  test.each([
    "import { ClassLoggerFormatterService } from 'logweave'",
    "import { ClassLoggerFormatterService } from 'logweave'; let formatter: ClassLoggerFormatterService",
    "import type { ClassLoggerFormatterService } from 'logweave'",
  ])('%s links nothing', (imported) => {
    for (const options of [{}, { lean: true }])
      expect(built(`${IMPORTS} ${imported}; ${USERS}`, { options })).not.toMatch(
        RegExp(`${FORMATTER}|writeDefaultLine`),
      )
  })

  test.each([{}, { lean: true }])(
    "under %j, a patch of the formatter's prototype counts from a file that was not compiled",
    (options) => {
      const patch = `import { ClassLoggerFormatterService } from 'logweave'; ClassLoggerFormatterService.prototype.args = () => '';`
      expect(page(bundle(patch + compile(IMPORTS + USERS, { options }), 'browser'))[0]).toBe('Users.signIn.')
    },
  )

  test("beside a stripped app's setConfig, no value is written, and the message names strip", () => {
    const app = `${IMPORTS} setConfig({ redact: ['password'], onError: ({ message }) => console.log(message) })`
    expect(page(built(app, { options: { strip: true } }), built(IMPORTS + USERS))).toEqual([
      'logweave: the part "secrets" is not linked. Build the file that calls setConfig without strip.',
    ])
  })

  test('a call that began before any secrets were linked hides what its error carries', () => {
    const outer = built(
      `${IMPORTS} globalThis.outer = new (class Outer { @Log({ include: { args: false } }) run(load) { load() } })()`,
    )
    const late =
      built(`${IMPORTS} class Users { @Log({ redact: ['password'], logError() {} }) signIn(password) { throw 'no ' + password } }
      new Users().signIn('hunter2')`)
    const lines = page(outer, `try { outer.run(() => {${late}}) } catch {}`)
    expect(lines.at(-1)).toBe('Outer.run -> error. Res: no [Redacted].')
  })
})
