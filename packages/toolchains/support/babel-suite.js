import { PROGRAMS, runProgram } from './acceptance'
import { installProject, linesOf } from './project'

const TYPESCRIPT = '@babel/preset-typescript'
const COMMONJS = '@babel/plugin-transform-modules-commonjs'
const decorators = (version) => ['@babel/plugin-proposal-decorators', { version }]

/** Puts someone else's decorator beside each of ours, and has the program fail unless all of them ran. */
function withOtherDecorator(source, version) {
  // With or without us, the legacy transform takes no decorator on a computed key, a #private member or a field
  // that reads one (`middleware`), and one in a class expression (`run`) costs the class its name.
  const ours =
    version === 'legacy'
      ? /(?<!= )@(?:\w+\.)?(?:Log|LogClass|Traced)\((?!\) (?:[#[]|middleware|run))/g
      : /@(?:\w+\.)?(?:Log|LogClass|Traced)\(/g
  let count = 0
  let marked = source.replace(ours, (start) => `@mark(${count++}) ${start}`)
  // The standard transform adds `Symbol.metadata` to a class.
  if (version !== 'legacy')
    marked = marked.replace('Reflect.ownKeys(Cache)', 'Object.getOwnPropertyNames(Cache)')
  return `const marks = new Set()
    const mark = (id: number) => () => void marks.add(id)
    process.on('exit', () => { if (marks.size !== ${count}) throw new Error('a decorator was lost') })
    ${marked}`
}

// Babel's legacy decorators only work on fields together with these.
const FIELDS = ['@babel/plugin-transform-class-properties', '@babel/plugin-transform-private-methods']

const setups = (isBabel7) => [
  ['alone, to ESM', { plugins: ['logweave'] }],
  ['alone, to CommonJS', { plugins: ['logweave', COMMONJS], extension: 'cjs' }],
  ...['legacy', '2023-11'].flatMap((version) => {
    const theirs = [decorators(version), ...(version === 'legacy' ? FIELDS : [])]
    // Without this option, Babel 7 loses a class that has a 2023-11 decorator and a static field.
    const presets = [[TYPESCRIPT, isBabel7 && version !== 'legacy' ? { allowDeclareFields: true } : {}]]
    return [
      [`before ${version} decorators`, { plugins: ['logweave', ...theirs], presets, version }],
      [`after ${version} decorators`, { plugins: [...theirs, 'logweave'], presets, version }],
    ]
  }),
  ...[true, false].map((onlyRemoveTypeImports) => [
    `with onlyRemoveTypeImports: ${onlyRemoveTypeImports}`,
    { plugins: ['logweave'], presets: [[TYPESCRIPT, { onlyRemoveTypeImports }]] },
  ]),
  ...['node 8', 'ie 11'].map((targets) => [
    `under preset-env for ${targets}`,
    {
      plugins: ['logweave'],
      presets: [['@babel/preset-env', { targets, modules: 'commonjs' }], TYPESCRIPT],
      extension: 'cjs',
    },
  ]),
]

/** Tests one version of Babel. */
export function describeBabel(name) {
  let project
  beforeAll(() => void (project = installProject(name, 'babel')))

  describe.each(setups(name.startsWith('babel-7')))('%s', (_, { version, extension = 'js', ...options }) => {
    let compiled
    beforeAll(() => {
      const files = PROGRAMS.map(({ name, source }) => ({
        name,
        source: version ? withOtherDecorator(source, version) : source,
      }))
      const job = JSON.stringify({ files, options: { presets: [TYPESCRIPT], ...options } })
      compiled = JSON.parse(project.run('node compile.js', job))
    })

    test.each(PROGRAMS.map((program, index) => ({ ...program, index })))(
      '$name',
      ({ name, stdout, index }) => {
        expect(compiled[index].error).toBeUndefined()
        project.write(`out/${name}.${extension}`, compiled[index].code)
        expect(runProgram(project, `out/${name}.${extension}`)).toEqual({ stdout, stderr: '', status: 0 })
      },
    )
  })

  test('a barrel in importSources is compiled, and still loaded', () => {
    project.run('babel src --extensions .ts --out-dir dist')
    expect(linesOf(project.run('node dist/ring.js'))).toEqual([
      'Till.construct. Args: [].',
      'Till.ring -> done. Args: [3]. Res: 3.',
      '3',
    ])
  })

  test('without importSources, the program runs and one warning names the option', () => {
    const config = { presets: [TYPESCRIPT], plugins: ['logweave', decorators('2023-11')] }
    project.write('no-barrel.json', JSON.stringify(config))
    project.run('babel src --config-file ./no-barrel.json --extensions .ts --out-dir no-barrel')
    expect(project.attempt('node no-barrel/ring.js')).toEqual({
      stdout: '3\n',
      stderr: expect.stringMatching(/^logweave: .*importSources.*\n$/),
      status: 0,
    })
  })

  test("source maps point a throw at the user's own line and column", () => {
    project.run('babel src --extensions .ts --out-dir mapped --source-maps')
    const places = linesOf(project.read('src/shop/till.ts')).flatMap((line, index) =>
      line.includes('throw') ? [`till.ts:${index + 1}:${line.indexOf('new ') + 1}`] : [],
    )
    expect(places).toHaveLength(3)
    expect(project.run('node --enable-source-maps mapped/fail.js').match(/till\.ts:\d+:\d+/g)).toEqual(places)
  })
}
