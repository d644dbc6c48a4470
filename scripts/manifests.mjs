// Writes the runtime's entries into its package.json, and those of all three packages into the root's, which stands for
// them in an install from git. With `--check` it writes nothing, and fails where a file is out of date.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const pathOf = (folder) => fileURLToPath(new URL(`../${folder}/package.json`, import.meta.url))
const read = (folder) => JSON.parse(readFileSync(pathOf(folder), 'utf8'))

function update(folder, fields) {
  const text = `${JSON.stringify({ ...read(folder), ...fields }, null, 2)}\n`
  if (!process.argv.includes('--check')) return writeFileSync(pathOf(folder), text)
  if (text === readFileSync(pathOf(folder), 'utf8')) return
  console.error(`${pathOf(folder)} is out of date. Run the script "manifests".`)
  process.exitCode = 1
}

/** For TypeScript's older resolution, which does not read `exports`. */
const typesOf = (entries) => ({
  '*': Object.fromEntries(
    Object.entries(entries)
      .filter(([entry]) => entry !== '.')
      .map(([entry, target]) => [entry.slice(2), [(target.default ?? target).replace(/cjs$/, 'd.cts')]]),
  ),
})

const withEntries = (entries) => ({
  exports: { ...entries, './package.json': './package.json' },
  typesVersions: typesOf(entries),
})

const RUNTIME_ENTRIES = ['index', 'sinks', 'http', 'pino', 'winston', 'otel', 'tree', 'core', 'parts/*']

function conditionsFor(name) {
  const files = (platform) => ({
    import: `./dist/${name}${platform}.mjs`,
    default: `./dist/${name}${platform}.cjs`,
  })
  return { node: files(''), browser: files('.browser'), 'react-native': files('.browser'), ...files('') }
}

const runtimeEntries = RUNTIME_ENTRIES.map((name) => [
  name === 'index' ? '.' : `./${name}`,
  conditionsFor(name),
])
// A library is the same on every host.
runtimeEntries.push(['./library', { import: './dist/library.mjs', default: './dist/library.cjs' }])
update('packages/runtime', withEntries(Object.fromEntries(runtimeEntries)))

const PREFIXES = { runtime: '.', 'babel-plugin': './babel', build: './build' }
const packages = Object.keys(PREFIXES).map((name) => [name, read(`packages/${name}`)])
const entries = packages.flatMap(([name, { exports }]) =>
  Object.entries(JSON.parse(JSON.stringify(exports).replaceAll('./dist', `./packages/${name}/dist`)))
    .filter(([entry]) => entry !== './package.json')
    .map(([entry, target]) => [PREFIXES[name] + entry.slice(1), target]),
)
const dependencies = packages.flatMap(([, manifest]) => Object.entries(manifest.dependencies ?? {}))
update('.', {
  version: read('packages/runtime').version,
  ...withEntries(Object.fromEntries(entries)),
  dependencies: Object.fromEntries(dependencies.sort(([a], [b]) => (a < b ? -1 : 1))),
})
