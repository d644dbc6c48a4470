import { execSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { compile, execute, ROOT } from './support/compile'
import { runNode } from './support/node'

const REPOSITORY = join(ROOT, '../..')
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'packages/runtime/README.md',
  ...readdirSync(join(REPOSITORY, 'docs')).flatMap((file) => (file.endsWith('.md') ? [`docs/${file}`] : [])),
]
const read = (page) => readFileSync(join(REPOSITORY, page), 'utf8')

const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/```ts\n((?:(?!```)[^])+)```\n\n```text\n([^`]+)```/g)].map(
    ([, source, stdout], index) => ({
      title: `${page}, example ${index + 1}`,
      source,
      stdout,
    }),
  ),
)

const untimed = (text) => text.replaceAll(/\([\d.]+m?s\)$/gm, '(time)')
const ONE_STREAM = 'console.error = console.log\n'

test.each(examples)('$title prints what the page says', ({ source, stdout }) => {
  const [, file, tree] = /^\/\/ (\S+\.ts)(, built with callTree)?/.exec(source) ?? []
  const code = ONE_STREAM + compile(source, { file, options: { callTree: !!tree } })
  const run = runNode({ 'main.mjs': code }, ['main.mjs'])
  expect({ ...run, stdout: untimed(run.stdout) }).toEqual({ stdout: untimed(stdout), stderr: '', status: 0 })
})

describe('the demo', () => {
  let stdout
  beforeAll(() => {
    stdout = execSync('npm run -s start', { cwd: join(REPOSITORY, 'packages/demo'), encoding: 'utf8' })
  }, 60_000)

  test('shows the decorators and their lines first', () => {
    const [first] = stdout.split(/^#\d/m)
    for (const part of ['setConfig(', '@LogClass(', '@Log(', 'Cats.eat -> done. Args: [milk]. Res: purr.'])
      expect(first).toContain(part)
  })

  test('prints the one request that fails, as the production page has it', () => {
    const plain = (text) => untimed(text).replaceAll(/^#\d+/gm, '#')
    expect(stdout.match(/^#\d+ HTTP\./gm)).toHaveLength(1)
    expect(plain(stdout)).toContain(plain(/^#\d+ HTTP[^`]+/m.exec(read('docs/production.md'))[0]))
  })

  test('shows the calls of the one test that fails', () => {
    expect(stdout.match(/^it\(.*/gm)).toEqual(["it('adds a price with a comma')"])
    expect(stdout).toContain('│ ← price.total: NaN')
  })

  test('writes a page with no secret in it, and prints its path', () => {
    const page = readFileSync(/^\S+\.html$/m.exec(stdout)[0], 'utf8')
    expect(page).toContain('<script')
    expect(stdout + page).not.toMatch(/not-a-real|4111 1111/)
  })
})

test('the recipe for stripping keeps its other options in each environment', () => {
  const configFor = execute(/(?<=```js\n)[^`]+/.exec(read('docs/choosing.md'))[0])
  const isLogged = (env, file) => {
    const [[, options]] = configFor({ env: (name) => name === env }).plugins
    return compile('class A { m() {} }', { file, options }).includes('__weave')
  }
  expect(isLogged('development', 'src/services/a.ts')).toBe(true)
  expect(isLogged('development', 'src/a.ts')).toBe(false)
  expect(isLogged('production', 'src/services/a.ts')).toBe(false)
})

test('the output shown beside its input is what the plugin emits', () => {
  const [input, output] = read('docs/how-it-works.md').match(/(?<=```js\n)[^`]+/g)
  const bare = (code) => code.replaceAll(/[\s;'"]/g, '')
  expect(bare(compile(input, { file: 'src/cats.js' }))).toBe(bare(output))
})

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replaceAll(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
  const broken = (read(page).match(/(?<=\]\()[^):]+(?=\))/g) ?? []).filter((link) => {
    const [path, anchor] = link.split('#')
    const file = path ? join(dirname(page), path) : page
    return !existsSync(join(REPOSITORY, file)) || (anchor && !anchorsOf(file).includes(anchor))
  })
  expect(broken).toEqual([])
})
