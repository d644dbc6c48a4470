// The root's package.json stands for the three published packages in an install from git.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(__dirname, '../../..', folder, 'package.json'), 'utf8'))
const root = manifestOf('.')
const PACKAGES = { runtime: '.', 'babel-plugin': './babel', build: './build' }

test('it has every entry of each, and no other', () => {
  const entries = Object.entries(PACKAGES).flatMap(([name, prefix]) => {
    const text = JSON.stringify(manifestOf(`packages/${name}`).exports).replaceAll(
      './dist',
      `./packages/${name}/dist`,
    )
    return Object.entries(JSON.parse(text))
      .filter(([entry]) => entry !== './package.json')
      .map(([entry, target]) => [prefix + entry.slice(1), target])
  })
  expect(root.exports).toEqual({ ...Object.fromEntries(entries), './package.json': './package.json' })
})

test('it has their dependencies', () => {
  const all = Object.keys(PACKAGES).map((name) => manifestOf(`packages/${name}`).dependencies)
  expect(root.dependencies).toEqual(Object.assign({}, ...all))
})
