// What the user has left out stays out.
import { transformSync } from 'esbuild'
import { symlinkSync } from 'node:fs'
import ts from 'typescript'
import plugin from 'babel-plugin-logweave'
import { capture } from '../support/capture'
import { createProject } from '../support/cli'
import { compile, IMPORTS, runFile } from '../support/compile'

const { lines } = capture()

describe('@NoLog holds when the plugin meets its own output', () => {
  const SOURCE = `import { NoLog } from 'logweave'
    @NoLog() class Vault {
      constructor(hidden) {}
      open(hidden) { const turn = (dial) => dial; return turn(hidden) }
      async later(hidden) {}
      peek = (hidden) => hidden
    }
    @NoLog() class Refusal extends Error {}
    @NoLog() class Empty {}
    class Shop {
      @NoLog() pay(hidden) {}
      @NoLog() async wait(hidden) {}
      @NoLog() tip = (hidden) => hidden
      greet(name) {}
    }
    const vault = new Vault('HUSH'), shop = new Shop()
    new Refusal('HUSH'), new Empty('HUSH')
    for (const name of ['open', 'later', 'peek']) vault[name]('HUSH')
    for (const name of ['pay', 'wait', 'tip']) shop[name]('HUSH')
    shop.greet('KEPT')`
  const ALL = { auto: { functions: 'all' } }
  const lowered = (target) => (code) =>
    ts.transpileModule(code, { compilerOptions: { target, module: 'commonjs', removeComments: true } })
      .outputText
  const byBabel = (code) =>
    compile(code, { options: false, presets: [['@babel/preset-env', { targets: 'ie 11' }]] })

  test.each([
    ['as it is', (code) => code],
    ['minified', (code) => transformSync(code, { minify: true }).code],
    ['lowered by tsc to ES2015', lowered('es2015')],
    ['lowered by tsc to ES5', lowered('es5')],
    ['lowered by Babel', byBabel],
  ])('%s', (_name, change) => {
    runFile(change(compile(SOURCE, { comments: false })), { options: ALL })
    const text = lines().join('\n')
    expect(text).toContain('KEPT')
    // In ES5 a class with no function of its own gets one from the compiler.
    expect(
      text
        .split('\n')
        .filter((line) => line.includes('HUSH') && !/Refusal|_callSuper|_construct|Wrapper/.test(line)),
    ).toEqual([])
  })

  test('in the same pass, as from a preset', () => {
    runFile(SOURCE, { after: [[plugin, ALL, 'again']] })
    expect(lines().join()).toMatch(/^(?!.*HUSH).*KEPT/)
  })

  test('a build under strip has no mark', () =>
    expect(compile(SOURCE, { options: { strip: true } })).not.toContain('logweave'))
})

describe("auto's lists", () => {
  const FILES = [
    'src/shop.ts',
    'src/auth/login.ts',
    'src/(admin)/users.ts',
    'src/admin/page.ts',
    'app/[id]/page.ts',
    'app/i/page.ts',
    'scripts/seed.ts',
    'vault/keys.ts',
  ]
  let project
  beforeAll(() => {
    project = createProject(Object.fromEntries(FILES.map((file) => [file, ''])))
    symlinkSync(project.path('vault'), project.path('src/linked'))
  })
  const isLogged = (auto) => (file) =>
    compile('export class A { b() {} }', {
      options: { auto },
      presets: [],
      cwd: project.path('.'),
      filename: project.path(file),
    }).includes('logweave')

  test.each([
    [{ include: ['src', '!src/auth'] }, ['src/shop.ts', 'src/(admin)/users.ts', 'src/admin/page.ts']],
    [{ include: ['!src/auth/**', 'src/a*'] }, ['src/admin/page.ts']],
    [{ include: ['!src', '!app'] }, ['scripts/seed.ts', 'vault/keys.ts']],
    [{ include: ['src'], exclude: ['src/**/*.ts', '!src/auth'] }, ['src/auth/login.ts']],
    [
      { include: ['src'], exclude: ['src/(admin)'] },
      ['src/shop.ts', 'src/auth/login.ts', 'src/admin/page.ts'],
    ],
    [{ include: ['**/(admin)/*.ts'] }, ['src/(admin)/users.ts']],
    [{ include: ['app/[id]'] }, ['app/[id]/page.ts']],
    [{ include: ['./app/[id]/*.ts'] }, ['app/[id]/page.ts']],
    [{ include: ['src/linked'] }, ['vault/keys.ts']],
    [{ include: ['vault', 'scripts'], exclude: ['src/linked'] }, ['scripts/seed.ts']],
  ])('%j', (auto, logged) => expect(FILES.filter(isLogged(auto))).toEqual(logged))

  test('a file that is reached through a link is also matched by its real path', () =>
    expect(isLogged({ include: ['src'], exclude: ['vault'] })('src/linked/keys.ts')).toBe(false))

  test.each(['!', 'src/[auth', 'src/(a|b'])('%j is a build error', (glob) =>
    expect(() => isLogged({ exclude: [glob] })('src/shop.ts')).toThrow(
      `"${glob}" in the plugin option "auto.exclude" cannot be obeyed`,
    ),
  )
})

test('a decorator in a file that auto covers keeps its hiding in a bundle too', () =>
  expect(
    compile(`${IMPORTS} @NoLog() class A { @Log() b(password) {} }`, { options: { auto: true } }),
  ).toContain('linkSecrets'))
