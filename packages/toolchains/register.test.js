import { nodeOf } from './support/node'
import { installPrePass, linesOf } from './support/project'
import { SHOP_LINES, testShop } from './support/shop'

const OURS = '--import logweave-build/register'
let project, nodes
beforeAll(() => {
  project = installPrePass('register', 'shop')
  // This release of 22 has `module.registerHooks`, but not yet one that is safe to use.
  nodes = { 20: nodeOf(20), 22: nodeOf(22), 24: 'node' }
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

describe.each([20, 22, 24])('Node %s', (version) => {
  test('is the one that runs', () => {
    expect(parseInt(project.run(`${nodes[version]} -p process.versions.node`))).toBe(version)
  })

  test.each([
    ['cats.mjs', 'esm'],
    ['cats.cjs', 'cjs'],
    ...(version > 20
      ? [
          ['cats.mts', 'esm'],
          ['cats.cts', 'cjs'],
        ]
      : []),
  ])('by itself runs %s, also through import and require', (file, kind) => {
    project.write(
      file,
      file.endsWith('ts') ? SOURCES[kind].replace('(food)', '(food: string)') : SOURCES[kind],
    )
    project.write('importer.mjs', `import './${file}'`)
    project.write('requirer.cjs', `require('./${file}')`)
    for (const main of [file, 'importer.mjs', 'requirer.cjs'])
      expect(linesOf(project.run(`${nodes[version]} ${OURS} ${main}`))).toEqual([
        'Cats.eat. Args: [milk].',
        `${file}:3`,
      ])
  })

  test('leaves `require` as it is where there is nothing to weave', () => {
    project.write('leaf.mjs', 'export const leaf = 1')
    project.write('branch.mjs', "export * from './leaf.mjs'")
    project.write('trunk.cjs', "console.log(require('./branch.mjs').leaf, typeof require.cache)")
    expect(project.run(`${nodes[version]} ${OURS} trunk.cjs`)).toBe('1 object\n')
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

describe.each(
  [22, 24].flatMap((version) => [undefined, 'commonjs', 'module'].map((type) => [version, type])),
)('on Node %s, in a package of type %s', (version, type) => {
  beforeAll(() => setType(type))
  const kinds = { commonjs: ['cjs'], module: ['esm'] }[type] ?? ['cjs', 'esm']

  test.each(kinds)('a .ts file in %s is woven as the entry, through import and through require', (kind) => {
    project.write('cats.ts', SOURCES[kind].replace('(food)', '(food: string)'))
    project.write('importer.mjs', "import './cats.ts'")
    project.write('requirer.cjs', "require('./cats.ts')")
    for (const main of ['cats.ts', 'importer.mjs', 'requirer.cjs'])
      expect(linesOf(project.run(`${nodes[version]} ${OURS} ${main}`))).toEqual([
        'Cats.eat. Args: [milk].',
        'cats.ts:3',
      ])
  })

  test.each(kinds)('logweave run shows the tree of a .ts file in %s', (kind) => {
    const ending = kind === 'esm' ? 'export {}' : 'module.exports = {}'
    project.write('sums.ts', `function twice(n: number) { return n * 2 }\ntwice(2)\n${ending}`)
    expect(project.attempt(`${nodes[version]} node_modules/.bin/logweave run sums.ts`).stderr).toMatch(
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

describe.each([20, 24])('beside other tools, on Node %s', (version) => {
  const node = () => nodes[version]
  beforeAll(() => setType('commonjs'))

  test.each([`${OURS} --import ./other.mjs`, `--import ./other.mjs ${OURS}`])(
    'CommonJS is woven under %s',
    (flags) => {
      project.write('hooks.mjs', 'export const load = (url, context, next) => next(url, context)')
      project.write(
        'other.mjs',
        "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url)",
      )
      project.write('cats.cjs', SOURCES.cjs)
      project.write('importer.mjs', "import './cats.cjs'")
      for (const main of ['cats.cjs', 'importer.mjs'])
        expect(linesOf(project.run(`${node()} ${flags} ${main}`))).toEqual([
          'Cats.eat. Args: [milk].',
          'cats.cjs:3',
        ])
    },
  )

  test.each(['loads.ts', 'loads.mts'])('import() in %s gives what it gives under tsx alone', async (file) => {
    project.write('plugin.ts', 'export default function plugin() {}')
    project.write(
      file,
      "class Host { async load() { return typeof (await import('./plugin')).default } }\nnew Host().load().then(console.log); export {}",
    )
    const alone = project.run(`${node()} --import tsx ${file}`)
    for (const flags of [`${OURS} --import tsx`, `--import tsx ${OURS}`]) {
      const printed = await project.withOptions({ auto: true }, () =>
        project.run(`${node()} ${flags} ${file}`),
      )
      expect(linesOf(printed).slice(-2)).toEqual([
        `Host.load -> done. Args: []. Res: ${alone.trim()}.`,
        alone.trim(),
      ])
    }
  })

  test('tsx is found in NODE_OPTIONS by a quoted path with spaces', () => {
    project.run('mkdir -p "my tools" && cp -r node_modules/tsx "my tools"')
    const options = `--import "${project.path('my tools/tsx/dist/loader.mjs')}" ${OURS}`
    for (const type of ['module', 'commonjs']) {
      setType(type)
      expect(linesOf(project.run(`NODE_OPTIONS='${options}' ${node()} src/main.ts`))).toEqual(SHOP_LINES)
    }
  })
})

test.each([
  ['tsx', 'watch', ...OURS.split(' ')],
  ['bun', '--watch'],
])('%s %s restarts on an edit to a woven file', async (...command) => {
  setType('commonjs')
  const watch = project.start(...command, 'src/main.ts')
  try {
    expect(await watch.until(/Res: \d/)).toBe('Res: 3')
    await new Promise((resolve) => setTimeout(resolve, 1000))
    await project.with(
      'src/till.ts',
      (source) => source.replace('+= price', '+= 2 * price'),
      () => watch.until(/Res: 6/),
    )
  } finally {
    await watch.stop()
  }
})

test('Bun weaves .js of both kinds, and leaves a script that is imported as text', () => {
  project.write('old.js', "const { Log } = require('logweave'); exports.Old = class Old { @Log() go() {} }")
  project.write('new.js', "import { Log } from 'logweave'; export class New { @Log() go() {} }")
  project.write(
    'both.js',
    `import { Old } from './old.js'; import { New } from './new.js'; import text from './new.js' with { type: 'text' }
     new Old().go(); new New().go(); console.log(text)`,
  )
  expect(linesOf(project.run('bun both.js')).filter((line) => !line.includes('done'))).toEqual([
    'Old.go. Args: [].',
    'New.go. Args: [].',
    project.read('new.js'),
  ])
})

test('auto skips compiled output that still calls our decorators', async () => {
  project.write(
    'door.ts',
    "import { NoLog } from 'logweave'; class Door { @NoLog() open(word) {} }; new Door().open('sesame')",
  )
  project.run(
    `esbuild door.ts --format=cjs --outfile=door.cjs --tsconfig-raw='{"compilerOptions":{"experimentalDecorators":true}}'`,
  )
  expect(await project.withOptions({ auto: true }, () => project.attempt(`node ${OURS} door.cjs`))).toEqual({
    stdout: '',
    stderr: expect.stringMatching(/door\.cjs:\d+:\d+: logweave: auto skips this file/),
    status: 0,
  })
})
