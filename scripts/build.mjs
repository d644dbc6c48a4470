// Builds the three packages. It calls no package manager, since npm runs it too when it installs from a git URL.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { keepPublic } from './declarations.mjs'

const packages = fileURLToPath(new URL('../packages', import.meta.url))
const external = (id) => !id.startsWith('.') && !isAbsolute(id)
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

/** The hash of the files in some folders. */
function hashOf(...folders) {
  const hash = createHash('sha256')
  for (const folder of folders.map((name) => join(packages, name)))
    for (const file of readdirSync(folder, { recursive: true }).sort())
      if (/\.\w+$/.test(file)) hash.update(file).update(readFileSync(join(folder, file)))
  return hash
}

// Each script builds first, and one after another would build the same again.
const PUBLISHED = ['runtime', 'babel-plugin', 'build']
const stampFile = join(packages, '../node_modules/.cache/logweave-built')
const inputs = hashOf(...[...PUBLISHED, 'viewer'].map((name) => `${name}/src`), '../scripts')
for (const file of ['../pnpm-lock.yaml', '../tsconfig.base.json', 'build/package.json'])
  if (existsSync(join(packages, file))) inputs.update(readFileSync(join(packages, file)))
const stamp = inputs.digest('hex')
const isBuilt = PUBLISHED.every((name) => existsSync(join(packages, name, 'dist'))) && existsSync(stampFile)
if (isBuilt && readFileSync(stampFile, 'utf8') === stamp) process.exit()
rmSync(stampFile, { force: true })

/** It is CommonJS, which not every bundler takes, so the ES files have it inlined. */
const STRINGIFY = 'fast-safe-stringify'

function stringifyLicence() {
  const main = createRequire(join(packages, 'runtime/package.json')).resolve(STRINGIFY)
  return `/*\n${STRINGIFY}\n\n${readFileSync(join(main, '../LICENSE'), 'utf8')}*/`
}

function start(name) {
  const folder = join(packages, name)
  const dist = join(folder, 'dist')
  rmSync(dist, { recursive: true, force: true })
  const flags = ['--emitDeclarationOnly', '--noCheck', '--outDir', join(dist, 'types')]
  execFileSync(process.execPath, [tsc, '-p', folder, ...flags], { stdio: 'inherit' })
  return {
    folder,
    dist,
    keepTypesOf: (sources, isPublic = () => true) =>
      keepPublic(
        join(dist, 'types'),
        sources.map((source) => join(dist, `types/${source}.d.ts`)),
        isPublic,
      ),
    write: (file, text) => writeFileSync(join(dist, file), text),
    bundle: (source, file, transform, plugins) =>
      build({
        cwd: folder,
        input: `src/${source}.ts`,
        external: (id) => external(id) && !(id === STRINGIFY && file.endsWith('.mjs')),
        plugins,
        transform,
        output: {
          file: join(dist, file),
          format: file.endsWith('.mjs') ? 'esm' : 'cjs',
          strict: true,
          postBanner: file.startsWith('json.') && file.endsWith('.mjs') ? stringifyLicence() : undefined,
        },
      }),
  }
}

const runtime = start('runtime')
const runtimeSource = join(runtime.folder, 'src')
const parts = readdirSync(join(runtimeSource, 'parts'), { withFileTypes: true }).filter((each) =>
  each.isDirectory(),
)

/** Each file of the runtime by its source. They import each other, so that a bundle has each once, and only if it is used. */
const ENTRIES = {
  index: 'index',
  core: 'core/index',
  ...Object.fromEntries(parts.map(({ name }) => [`parts/${name}`, `parts/${name}/index`])),
  tree: 'tree/index',
  sinks: 'sinks/index',
  http: 'http/index',
  pino: 'sinks/pino',
  winston: 'sinks/winston',
  otel: 'sinks/otel',
  json: 'json',
  library: 'library/index',
}

/** `../core.mjs`: how one of them names another. */
const pathFrom = (entry, file) => (entry.includes('/') ? '../' : './') + file

const keepingApart = (entry, ending) => ({
  name: 'keep-apart',
  resolveId(id, importer) {
    const path = importer && join(importer, '..', id)
    const other = Object.keys(ENTRIES).find((name) =>
      [path, path && join(path, 'index')].includes(join(runtimeSource, ENTRIES[name])),
    )
    return other && other !== entry
      ? { id: pathFrom(entry, other + ending), external: true, moduleSideEffects: false }
      : null
  },
})

/** The files for browsers have another host, and nothing else of their own. */
const webHost = {
  name: 'web-host',
  load: (id) => (id === join(runtimeSource, 'core/host/index.ts') ? "export * from './web'" : null),
}

for (const [entry, source] of Object.entries(ENTRIES)) {
  for (const platform of entry === 'library' ? [''] : ['', '.browser']) {
    for (const format of ['m', 'c']) {
      const ending = `${platform}.${format}js`
      await runtime.bundle(
        entry === 'index' && !platform ? 'index.node' : source,
        entry + ending,
        { target: 'es2020' },
        [keepingApart(entry, ending), platform && webHost],
      )
      // All of them point at one set of declarations, so that a class is one type in a mixed project.
      runtime.write(
        `${entry}${platform}.d.${format}ts`,
        `export * from '${pathFrom(entry, `types/${source}.js`)}'\n`,
      )
    }
  }
}

/** Of the entries for generated code, a program's own imports are moved to these. */
const MOVED = /^((re)?setConfig|currentFields|ClassLoggerFormatterService)$/
runtime.keepTypesOf(Object.values(ENTRIES), (file, name) =>
  /types.(core|parts|library|json)\b/.test(file) ? MOVED.test(name) : !name.startsWith('__'),
)

const plugin = start('babel-plugin')
plugin.keepTypesOf(['babel-plugin/src/index'])
await plugin.bundle('index', 'index.cjs', { target: 'es2022' })
plugin.write('index.d.cts', "import plugin from './types/babel-plugin/src/index.js'\nexport = plugin\n")

// The pre-pass has the plugin's source bundled into it, and a copy of the runtime for `logweave run`.
const prePass = start('build')
const hash = hashOf(...PUBLISHED.map((name) => `${name}/src`))
const { exports } = JSON.parse(readFileSync(join(prePass.folder, 'package.json'), 'utf8'))
const hosts = Object.keys(exports).flatMap((entry) => (entry.endsWith('.json') ? [] : [entry.slice(2)]))
const hasDefault = (host) => hosts.includes(host) && !['nest', 'jest', 'register', 'bun'].includes(host)
await build({
  cwd: prePass.folder,
  input: {
    ...Object.fromEntries(hosts.map((host) => [host, `src/hosts/${host}.ts`])),
    cli: 'src/cli/main.ts',
    weave: 'src/weave.ts',
    'weaving-thread': 'src/typescript/weaving-thread.ts',
    'hooks-thread': 'src/node/hooks-thread.ts',
    'run-preload': 'src/run/preload.ts',
    'run-jest': 'src/run/jest.ts',
  },
  external,
  platform: 'node',
  // So that only the entry which uses the plugin itself loads Babel.
  treeshake: { moduleSideEffects: (id) => !id.includes('babel-plugin') && !id.startsWith('@babel/') },
  transform: { target: 'es2022', define: { SOURCE_HASH: JSON.stringify(hash.digest('hex')) } },
  output: {
    dir: prePass.dist,
    format: 'cjs',
    strict: true,
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared-[name].cjs',
    // For code that was written as `import logweave from`, and compiled without interop.
    footer: ({ isEntry, name }) =>
      isEntry && hasDefault(name) ? 'module.exports.default = module.exports' : '',
  },
})
for (const host of hosts) {
  const types = `'./types/build/src/hosts/${host}.js'`
  prePass.write(
    `${host}.d.cts`,
    hasDefault(host) ? `import entry from ${types}\nexport = entry\n` : `export * from ${types}\n`,
  )
}
prePass.keepTypesOf(hosts.map((host) => `build/src/hosts/${host}`))
chmodSync(join(prePass.dist, 'cli.cjs'), 0o755)
for (const entry of Object.keys(ENTRIES).filter(
  (name) => !['pino', 'winston', 'otel', 'library'].includes(name),
))
  for (const file of [`${entry}.mjs`, `${entry}.cjs`])
    cpSync(join(runtime.dist, file), join(prePass.dist, 'runtime', file))
for (const file of ['in-test.cjs', 'in-vitest.cjs'])
  cpSync(join(prePass.folder, 'src/run', file), join(prePass.dist, 'runtime', file))

// The page of `logweave view`, with its UI library.
await build({
  cwd: join(packages, 'viewer'),
  input: 'src/main.tsx',
  transform: { target: 'es2022' },
  output: {
    file: join(prePass.dist, 'page/script.js'),
    format: 'iife',
    minify: true,
    postBanner: '/* Holds Preact, under the MIT licence: Copyright (c) 2015-present Jason Miller */',
  },
})
const styles = join(packages, 'viewer/src/styles')
prePass.write(
  'page/style.css',
  readdirSync(styles)
    .sort()
    .map((file) => readFileSync(join(styles, file), 'utf8'))
    .join(''),
)

mkdirSync(join(stampFile, '..'), { recursive: true })
writeFileSync(stampFile, stamp)
