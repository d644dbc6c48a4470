// `logweave tsc` in workspaces, on other releases, and with its cache.
import { installTypeScripts, shopOn, TSC } from './support/typescripts'
import { BY_AUTO } from './support/shop'

beforeAll(() => installTypeScripts('tsc-projects'))

describe.each([5, 7])('TypeScript %s', (version) => {
  test("-b takes the key of a workspace's root, unless a package has its own", () => {
    const project = shopOn(version, 'workspace')
    project.write(
      'package.json',
      '{ "workspaces": ["packages/*"], "logweave": { "auto": { "include": ["packages/*/src"] } } }',
    )
    for (const [name, logweave] of [['first'], ['second', { strip: true }]]) {
      project.run(`mkdir -p packages/${name} && cp -r src tsconfig.json packages/${name}`)
      project.write(`packages/${name}/package.json`, JSON.stringify({ type: 'module', logweave }))
    }
    project.run('cd packages && logweave tsc -b first second')
    expect(project.run('node packages/first/dist/main.js')).toContain(BY_AUTO)
    expect(project.run('node packages/second/dist/main.js')).not.toContain('done')
  })

  test('a global script stays one under auto, and a glob that matches nothing is warned of', () => {
    const project = shopOn(version, 'script')
    project.write('package.json', '{ "logweave": { "auto": { "include": ["src", "scr"] } } }')
    project.write('src/global.ts', 'class Widget { draw() {} }')
    const flags = '--module esnext --moduleResolution bundler'
    const { stderr, status } = project.attempt(`logweave tsc ${flags} && ${TSC} ${flags} --outDir by-tsc`)
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/package\.json:1:\d+: .*"scr", which matches no file[^]*global\.ts.*export \{\}/),
    ])
    expect(project.read('dist/global.js')).toBe(project.read('by-tsc/global.js'))
  })

  test('the output from the cache is byte for byte the fresh one', () => {
    const project = shopOn(version, 'cached')
    project.write('package.json', '{ "type": "module", "logweave": { "auto": true } }')
    const build = (env) => project.run(`rm -rf dist && ${env} logweave tsc && cat dist/*`)
    const fresh = build('LOGWEAVE_CACHE=0')
    expect(project.attempt('ls node_modules/.cache').status).not.toBe(0)
    expect([build(''), project.run('ls node_modules/.cache/logweave') !== '', build('')]).toEqual([
      fresh,
      true,
      fresh,
    ])
  })

  test('a cached file follows what another file changes in it', () => {
    const project = shopOn(version, 'const-enum')
    project.write('package.json', '{ "type": "module", "logweave": { "auto": true } }')
    project.write(
      'src/main.ts',
      "import { Size } from './size.js'; class Cup { size() { return Size.Large } } new Cup().size()",
    )
    const results = [1, 2].map((size) => {
      project.write('src/size.ts', `export const enum Size { Large = ${size} }`)
      return /Res: \d/.exec(project.run('logweave tsc && node dist/main.js'))[0]
    })
    expect(results).toEqual(['Res: 1', 'Res: 2'])
  })
})

test.each(['--builders 2', '--force true', '--dry false --verbose'])(
  '-b %s weaves on TypeScript 7',
  (flags) => {
    const project = shopOn(7, 'flags')
    expect(project.run(`logweave tsc -b ${flags} && node dist/main.js`)).toContain('Till.ring -> done')
  },
)

test('-b on TypeScript 5.4 rebuilds when the options change, and only then', () => {
  const project = shopOn('5.4', 'stamps')
  const build = () => project.run('logweave tsc -b --verbose && node dist/main.js')
  project.run(`${TSC} -b`)
  expect(build()).toContain('Till.ring -> done')
  expect(build()).toContain('is up to date')
  project.write('package.json', '{ "type": "module", "logweave": { "strip": true } }')
  expect(build()).not.toContain('Till.ring')
})

test('an incremental build follows the key of another package whose files it compiles', () => {
  const project = shopOn(5, 'nested')
  project.write('src/inner/rack.ts', 'export class Rack {}')
  const isLogged = (logweave) => {
    project.write('src/inner/package.json', JSON.stringify({ type: 'module', logweave }))
    return project.run('logweave tsc --incremental && cat dist/inner/rack.js').includes('__weave')
  }
  expect([isLogged({ auto: true }), isLogged({ auto: false })]).toEqual([true, false])
})

test('@typescript/typescript6 serves as typescript', () => {
  const project = shopOn('6-compat', 'compat')
  expect(project.run('logweave tsc -v')).toMatch(/^Version 6/)
  expect(project.run('logweave tsc -b && node dist/main.js')).toContain('Till.ring -> done')
  expect(project.run('logweave tsc -b --clean && ls dist')).toBe('')
})
