import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PROJECTS, ROOT } from './support/project'

const page = ['toolchains', 'babel', 'libraries']
  .map((name) => readFileSync(join(ROOT, `docs/${name}.md`), 'utf8').split('## For the app')[0])
  .join('')
const read = (file) => readFileSync(join(PROJECTS, file), 'utf8')

test('each recipe is the file that it links to', () => {
  const recipes = [...page.matchAll(/\/projects\/(\S+)\):\n\n```\w+\n([^]+?)```/g)]
  expect(recipes).toHaveLength(page.match(/```(js|ts|toml)/g).length)
  for (const [, file, text] of recipes) expect(text).toBe(read(file))
  expect(page.replaceAll('npx ', '')).toContain(JSON.parse(read('tsc/package.json')).scripts.build)
})

test('each version in the table is one that a project installs', () => {
  const installed = readdirSync(PROJECTS, { recursive: true })
    .filter((file) => file.endsWith('package.json'))
    .flatMap((file) => Object.entries(JSON.parse(read(file)).devDependencies ?? {}))
    .map(([name, version]) => (version.startsWith('npm:') ? version.slice(4) : `${name}@${version}`))
  const listed = [...page.matchAll(/`(\S+)` (\d+\.\d[\d., ]*\d)/g)].flatMap(([, name, versions]) =>
    versions.split(', ').map((version) => `${name}@${version}`),
  )
  expect(listed).not.toHaveLength(0)
  expect(installed).toEqual(expect.arrayContaining(listed))
})
