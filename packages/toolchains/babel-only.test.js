// A project that has Babel and our plugin, and no other set-up.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { installProject, linesOf, Project, ROOT, tarballOf } from './support/project'

let project
beforeAll(() => void (project = installProject('babel-only')))

const BUILD = 'babel src -d lib --source-maps'
const USE = `node --enable-source-maps -e "require('./lib/use').use().then(({ stack }) => console.log(stack))"`

test.each([
  'jest src --silent --coverage --coverageProvider v8 --coverageReporters json-summary',
  'vitest run --silent --coverage.enabled --coverage.provider v8 --coverage.reporter json-summary',
  `${BUILD} && c8 --reporter json-summary ${USE}`,
])('a class that is fully tested is fully covered: %s', (command) => {
  project.run(`rm -rf coverage && ${command}`)
  const { branches, functions, lines } = JSON.parse(project.read('coverage/coverage-summary.json'))[
    project.path('src/till.js')
  ]
  expect([branches.pct, functions.pct, lines.pct]).toEqual([100, 100, 100])
})

test("a stack leads to the user's lines", () =>
  expect(project.run(`${BUILD} && ${USE}`)).toMatch(
    /at Till\.refuse \(\S+src\/till\.js:22:11\)\n.*src\/use\.js:6:10/,
  ))

test('options in package.json get one warning, and are not read', () =>
  project.withOptions({ callTree: true, locations: true }, () => {
    const warnings = linesOf(project.attempt(BUILD).stderr)
    expect(warnings).toEqual([
      expect.stringMatching(/without callTree\..*\[\["logweave", {"callTree":true}\]\]/),
    ])
    expect(project.read('lib/till.js')).not.toContain('__weaveTree')
  }))

test('check reads the Babel config, and gives the same warning', async () => {
  project.run(`npm install --save-dev ${tarballOf('logweave-build')} && rm -rf lib`)
  const withAuto = (text) => text.replace('["logweave"]', '[["logweave", { "auto": { "functions": true } }]]')
  const report = await project.with('babel.config.json', withAuto, () =>
    project.withOptions({ callTree: true }, () => project.run('logweave check --list')),
  )
  expect(report).toContain('Options from babel.config.json: {"auto":{"functions":true}}')
  expect(report).toContain('use.use')
  expect(report).toMatch(/warning: .*without callTree/)
})

test("the README's first screen makes an empty project log its lines", () => {
  const blocks = [...readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(/```(\w+)\n([^]+?)```/g)]
  const [, commands, config, source, lines] = blocks.map((block) => block[2])
  expect(blocks.slice(0, 5).map((block) => block[1])).toEqual(['sh', 'sh', 'json', 'ts', 'text'])
  const empty = new Project('first-screen')
  empty.write(
    'package.json',
    '{ "type": "module", "devDependencies": { "@babel/cli": "7.29.20", "@babel/core": "7.29.21" } }',
  )
  empty.run('rm -rf node_modules package-lock.json')
  empty.run(commands.replaceAll('/path/to/logweave', process.env.LOGWEAVE_SCRATCH))
  empty.write('babel.config.json', config)
  empty.write('cats.js', source)
  expect(empty.run('babel cats.js -o out.js && node out.js')).toBe(lines)
})
