import { createProject } from '../support/cli'

const CATS =
  "import { Log, LogClass } from 'logweave'\n@LogClass() export class Cats { @Log() eat() {} nap() {} }"
const check = (files, ...args) => createProject(files).logweave(['check', ...args])

test('it says which options count, and counts and lists what would be logged', () => {
  const logweave = { auto: { include: ['src/dogs'], functions: true } }
  const files = {
    'package.json': { logweave },
    'src/cats.ts': CATS,
    'src/dogs/dogs.ts': 'export class Dogs { bark() {} sit() {} }\nexport function walk() {}',
    'src/plain.ts': 'export class Plain { m() {} }',
    'dist/cats.js': CATS,
  }
  expect(check(files, '--list')).toEqual({
    status: 0,
    stderr: '',
    stdout: `Options from package.json: ${JSON.stringify(logweave)}
2 files of 3 would be logged: 2 classes, 3 members, 1 function.

src/cats.ts
  Cats
    Cats.eat
src/dogs/dogs.ts
  Dogs
    Dogs.bark
    Dogs.sit
  dogs.walk

0 errors, 0 warnings.
`,
  })
})

test("a package takes its workspace's options", () => {
  const files = {
    'package.json': { workspaces: ['apps/*'], logweave: { auto: true } },
    'apps/web/package.json': {},
    'apps/web/a.ts': 'export class A { m() {} }',
  }
  expect(check(files, 'apps/web').stdout).toMatch(
    /^Options from package\.json.*\n1 file of 1 would be logged/,
  )
})

test.each([
  ['no decorator', { 'a.ts': 'export class A {}' }, 0, /has no key "logweave"[^]*Put @LogClass\(\)/],
  ['strip', { 'package.json': { logweave: { strip: true } }, 'a.ts': CATS }, 0, /"strip" removes logging/],
  [
    'a glob that matches nothing',
    { 'package.json': { logweave: { auto: { include: ['scr'] } } }, 'src/a.ts': '' },
    0,
    /warning: .*"scr"[^]*0 errors, 1 warning/,
  ],
  [
    'a misplaced decorator',
    { 'a.ts': CATS.replace('@LogClass', '@Log') },
    1,
    /a\.ts:2:1: error: @Log goes on a member/,
  ],
  ['a wrong option', { 'package.json': { logweave: { autp: true } } }, 1, /package\.json.*error: .*autp/],
  ['a syntax error', { 'a.ts': `${CATS} }` }, 0, /a\.ts:2:\d+: warning: Babel cannot read/],
  [
    "Nest's swc builder",
    { 'nest-cli.json': { compilerOptions: { builder: 'swc' } } },
    0,
    /@swc-node\/register/,
  ],
])('it reports %s', (_name, files, status, pattern) =>
  expect(check(files)).toEqual({ status, stdout: expect.stringMatching(pattern), stderr: '' }),
)

test.each([
  ['--lits', 'no flag --lits'],
  ['nowhere', 'cannot find the folder nowhere'],
])('%s is refused by name', (arg, message) =>
  expect(check({}, arg)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) }),
)

test('it names the lines whose configs make a bundle hold every part', () => {
  const main = `import { Log, setConfig } from 'logweave'
    setConfig({ redact: ['pin'] })
    setConfig({ ...shared })
    class A { @Log(config) m() {} }`
  expect(createProject({ 'src/main.ts': main }).logweave(['check']).stdout).toMatch(
    /every part of the runtime[^]*:\n  src\/main.ts:3\n  src\/main.ts:4\n\n/,
  )
})
