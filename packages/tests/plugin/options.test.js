import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { PROGRAMS } from '../support/acceptance'
import { capture } from '../support/capture'
import { compile, IMPORTS, run } from '../support/compile'

const { lines } = capture()

test.each([
  [{ stirp: true }, 'unknown plugin option "stirp"'],
  [{ strip: 'loud' }, '"strip" must be'],
  [{ auto: 'yes' }, '"auto" must be'],
  [{ locations: 0 }, '"locations" must be'],
  [{ importSources: './logging' }, '"importSources" must be an array'],
])('%j is refused', (options, message) => expect(() => compile('', { options })).toThrow(message))

describe('strip: true', () => {
  test.each(PROGRAMS)('$name comes out as if undecorated', ({ source }) => {
    const undecorated = source
      .replace(/@[\w.]+\((?:[^()]|\([^()]*\))*\)/g, '')
      .replace("import { Log, LogClass } from 'class-logger'", '')
      .replaceAll("'class-logger'", '"logweave"')
    const print = (text, options, caller) => compile(text, { options, comments: false, caller })
    const options = { strip: true, auto: true }
    expect(print(source, options, { name: 'babel-jest' })).toBe(print(undecorated, false))
    // Anywhere else, `setConfig` and the like come from the entries that link nothing.
    const lessImports = (code) => code.replaceAll(/^import {.*} from ['"]logweave.*\n/gm, '')
    expect(lessImports(print(source, options))).toBe(lessImports(print(undecorated, false)))
  })

  test.each([
    "import { Log } from 'logweave'",
    "import * as lw from 'class-logger'; const { Log } = lw",
    "const { Log } = require('logweave')",
    "import { Log } from './logging'",
  ])('%s goes', (header) => {
    const options = { strip: true, importSources: ['./logging'] }
    expect(compile(`${header}; class A { @Log() m() {} }`, { options, file: 'a.js' })).toBe(
      'class A {\n  m() {}\n}',
    )
  })
})

describe('strip with a level', () => {
  const options = { strip: 'debug' }

  test("takes members by their own literal level, or else by their class's", () => {
    const source = `
      class A { @Log({ level: 'trace' }) a() {} @Log({ level: 'debug' }) b() {} @Log({ level: 'info' }) c() {} @Log({ level }) d() {} @Log() e() {} }
      @LogClass({ level: 'debug', methods: 'all', include: { args: false } }) class B { a() {} @Log({ level: 'warn' }) b() {} @Log({ ...{ level } }) c() {} d() {} e() {} }
      for (const each of [new A(), new B()]) for (const name of 'abcde') each[name]()`
    run(source, { level: 'debug' }, { options })
    expect(lines().filter((line) => !line.includes('->'))).toEqual([
      'A.c. Args: [].',
      'A.d. Args: [].',
      'A.e. Args: [].',
      'B.b.',
      'B.c.',
    ])
  })

  test('leaves no import where it takes everything', () => {
    const source = `${IMPORTS} @LogClass({ level: 'debug' }) class A { @Log() m() {} @LogStartEnd(console, { level: 'trace' }) n() {} }`
    expect(compile(source, { options })).not.toContain('weave')
  })

  test('keeps a layer that a subclass needs', () => {
    run(
      `@LogClass({ level: 'debug', redact: ['pin'] }) class A {} class B extends A { @Log() m(pin) {} } new B().m(1)`,
      {},
      { options },
    )
    expect(lines()[0]).toBe('B.m. Args: [[Redacted]].')
  })
})

test('locations: false leaves no path in the output', () => {
  const source = `${IMPORTS} @LogClass() class A { @Log() m() {} }`
  expect([
    compile(source).includes('sample'),
    compile(source, { options: { locations: false } }).includes('sample'),
  ]).toEqual([true, false])
})

test.each(['dist/index.mjs', 'dist/index.cjs', 'src/core/site/plan.ts'])(
  "auto leaves the runtime's %s alone",
  (name) => {
    const filename = join(dirname(require.resolve('logweave/package.json')), name)
    const print = (options, at) =>
      compile(readFileSync(filename, 'utf8'), { options, filename: at, compact: false })
    expect(print({ auto: true }, filename)).toBe(print(false, filename))
  },
)
