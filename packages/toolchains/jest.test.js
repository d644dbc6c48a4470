import { installProject } from './support/project'

let project
beforeAll(() => void (project = installProject('jest')))

test.each(['', '--coverage --coverageReporters json'])(
  'spies, mock factories and another realm: jest %s',
  (flags) => {
    const report = JSON.parse(project.run(`jest store.spec --json --silent ${flags}`))
    expect(report).toMatchObject({ numPassedTests: 3, numFailedTests: 0 })
  },
)

test('coverage equals that of the class without decorators', () => {
  const coverage = () => {
    project.run(
      'jest coverage.spec --silent --coverage --coverageReporters json --coverageReporters json-summary',
    )
    const [file] = Object.values(JSON.parse(project.read('coverage/coverage-final.json')))
    const counts = (map, hits) =>
      Object.keys(map)
        .map((id) => `line ${(map[id].loc ?? map[id]).end.line}: ${hits[id]}`)
        .sort()
    return {
      total: JSON.parse(project.read('coverage/coverage-summary.json')).total,
      statements: counts(file.statementMap, file.s),
      functions: counts(file.fnMap, file.f),
      branches: counts(file.branchMap, file.b),
    }
  }
  const source = project.read('src/store.ts')
  const logged = coverage()
  try {
    project.write('src/store.ts', source.replaceAll(/@Log(Class)?\(\)|^import .* 'logweave'/gm, ''))
    expect(logged).toEqual(coverage())
  } finally {
    project.write('src/store.ts', source)
  }
  expect(logged.total.statements.pct).toBeLessThan(100)
})

test('with lean, mocks and spies work as they do without', async () => {
  const withLean = (text) => text.replace('["logweave"]', '[["logweave", { "lean": true }]]')
  const report = await project.with('babel.config.json', withLean, () =>
    project.run('jest store.spec --json --silent'),
  )
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 3, numFailedTests: 0 })
})
