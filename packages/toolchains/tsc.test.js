import { PROGRAMS } from './support/acceptance'
import { installProject, linesOf } from './support/project'

let project
beforeAll(() => {
  project = installProject('tsc')
  // A class-logger project keeps its imports. The two programs here are the ones that use its types.
  for (const { name, source } of PROGRAMS.filter(({ name }) => ['formatter', 'config-layers'].includes(name)))
    project.write(`migrated/${name}.ts`, source)
  const paths = { 'class-logger': ['./node_modules/logweave/dist/index.d.cts'] }
  project.write(
    'migrated.json',
    JSON.stringify({
      extends: './tsconfig.json',
      compilerOptions: { paths, rootDir: '.' },
      include: ['migrated'],
    }),
  )
})

test('tsc checks and declares, and Babel emits', () => {
  project.run('npm run build')
  expect(project.read('dist/main.d.ts')).toContain('export declare class Account')
  expect(linesOf(project.run('node dist/main.js'))).toEqual([
    'Account.construct. Args: [[Redacted]].',
    'Account.open ok. Args: [[Redacted]]. Res: Account {"pin":"[Redacted]"}.',
    'Account.balance ok. Args: []. Res: 5.',
    '[Account][audit][Start] with args {"0":2020}',
    '[Account][audit][End] with result 2020',
  ])
})

describe.each(['typescript-5', 'typescript'])('%s, with no @types/node', (compiler) => {
  const check = (flags) => project.attempt(`node node_modules/${compiler}/bin/tsc --outDir checked ${flags}`)

  test.each([
    '--experimentalDecorators false',
    '--experimentalDecorators --emitDecoratorMetadata',
    '--module preserve --moduleResolution bundler',
    '--project migrated.json --experimentalDecorators false',
    '--project migrated.json --experimentalDecorators',
  ])('%s', (flags) => expect(check(flags)).toEqual({ stdout: '', stderr: '', status: 0 }))
})

test('the subpaths resolve for a TypeScript that ignores `exports`', () => {
  const flags = '--outDir checked --module commonjs --moduleResolution node10'
  expect(project.attempt(`node node_modules/typescript-5/bin/tsc ${flags}`)).toMatchObject({
    stdout: '',
    status: 0,
  })
})

test('what tsc emits by itself runs unlogged, with one warning', () => {
  project.run('tsc --emitDeclarationOnly false --outDir by-tsc')
  expect(project.attempt('node by-tsc/main.js')).toEqual({
    stdout: '',
    stderr: expect.stringMatching(/^logweave: .*logweave-build.*\n$/),
    status: 0,
  })
})
