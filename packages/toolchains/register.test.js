import { copyProject, installPrePass, linesOf } from './support/project'
import { SHOP_LINES, testShop } from './support/shop'

const OURS = '--import logweave-build/register'
let project, nodes
beforeAll(() => {
  project = installPrePass('register', 'shop')
  const old = copyProject('node-20')
  old.run('npm install')
  nodes = { 20: old.path('node_modules/node/bin/node'), 24: 'node' }
})

const setType = (type) =>
  project.write(
    'package.json',
    JSON.stringify({ ...JSON.parse(project.read('package.json')), type }, null, 2),
  )

const SAMPLE = `
  class Cats {
    @Log() eat(food) { throw new Error(food) }
  }
  try { new Cats().eat('milk') } catch (error) { console.log(/cats\\.\\w+:\\d+/.exec(error.stack)[0]) }`
const SOURCES = {
  esm: `import { Log, setConfig } from 'logweave'; setConfig({ logError() {} })${SAMPLE}`,
  cjs: `const { Log, setConfig } = require('logweave'); setConfig({ logError() {} }); require.cache[__filename].id${SAMPLE}`,
}

describe.each([20, 24])('Node %s', (version) => {
  test.each([
    ['cats.mjs', 'esm'],
    ['cats.cjs', 'cjs'],
    ...(version === 24
      ? [
          ['cats.mts', 'esm'],
          ['cats.cts', 'cjs'],
        ]
      : []),
  ])('by itself runs %s, also through an import', (file, kind) => {
    project.write(
      file,
      file.endsWith('ts') ? SOURCES[kind].replace('(food)', '(food: string)') : SOURCES[kind],
    )
    project.write('importer.mjs', `import './${file}'`)
    for (const main of [file, 'importer.mjs'])
      expect(linesOf(project.run(`${nodes[version]} ${OURS} ${main}`))).toEqual([
        'Cats.eat. Args: [milk].',
        `${file}:3`,
      ])
  })

  describe.each(['module', 'commonjs'])('with tsx, as %s', (type) => {
    beforeAll(() => setType(type))
    let last
    const run = (flags) => project.attempt(`${nodes[version]} ${flags} src/main.ts`)
    testShop(
      () => project,
      () => (last = run(`${OURS} --import tsx`)),
      () => last.stdout,
    )

    test.each([`--import tsx ${OURS}`, `node_modules/tsx/dist/cli.mjs ${OURS}`])('%s', (flags) =>
      expect(run(flags)).toEqual({ stdout: `${SHOP_LINES.join('\n')}\n`, stderr: '', status: 0 }),
    )
  })
})

describe.each([undefined, 'commonjs', 'module'])('on Node 24, in a package of type %s', (type) => {
  beforeAll(() => setType(type))
  const kinds = { commonjs: ['cjs'], module: ['esm'] }[type] ?? ['cjs', 'esm']

  test.each(kinds)('a .ts file in %s is woven as the entry, through import and through require', (kind) => {
    project.write('cats.ts', SOURCES[kind].replace('(food)', '(food: string)'))
    project.write('importer.mjs', "import './cats.ts'")
    project.write('requirer.cjs', "require('./cats.ts')")
    for (const main of ['cats.ts', 'importer.mjs', 'requirer.cjs'])
      expect(linesOf(project.run(`node ${OURS} ${main}`))).toEqual(['Cats.eat. Args: [milk].', 'cats.ts:3'])
  })

  test.each(kinds)('logweave run shows the tree of a .ts file in %s', (kind) => {
    const ending = kind === 'esm' ? 'export {}' : 'module.exports = {}'
    project.write('sums.ts', `function twice(n: number) { return n * 2 }\ntwice(2)\n${ending}`)
    expect(project.attempt('logweave run sums.ts').stderr).toMatch(
      /^#1 sums\.twice\(n: 2\)\n#1 ← sums\.twice: 4 .*\n(?!#)/m,
    )
  })
})

test('a program with nothing to weave loads no Babel', () => {
  project.write(
    'plain.cjs',
    "require('logweave').setConfig({}); class A {}; console.log(Object.keys(require.cache).some((file) => /@bab[e]l/.test(file)))",
  )
  expect(project.run(`node ${OURS} plain.cjs`)).toBe('false\n')
})

test('Bun logs with the preload', () =>
  expect(linesOf(project.run('bun src/main.ts')).slice(0, 2)).toEqual(SHOP_LINES.slice(0, 2)))
