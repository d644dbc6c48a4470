import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { compile, ROOT } from './support/compile'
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

test.each(examples)('$title prints what the page says', ({ source, stdout }) => {
  const code = `console.error = console.log\n${compile(source)}`
  expect(runNode({ 'main.mjs': code }, ['main.mjs'])).toEqual({ stdout, stderr: '', status: 0 })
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
