// Builds both packages. It calls no package manager, since npm runs it too when it installs from a git URL.
import { execFileSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'

const packages = fileURLToPath(new URL('../packages', import.meta.url))
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

function start(name) {
  const folder = join(packages, name)
  const dist = join(folder, 'dist')
  rmSync(dist, { recursive: true, force: true })
  const flags = ['--emitDeclarationOnly', '--noCheck', '--outDir', join(dist, 'types')]
  execFileSync(process.execPath, [tsc, '-p', folder, ...flags], { stdio: 'inherit' })
  return {
    write: (file, text) => writeFileSync(join(dist, file), text),
    bundle: (source, file, transform) =>
      build({
        cwd: folder,
        input: `src/${source}.ts`,
        external: (id) => !id.startsWith('.') && !isAbsolute(id),
        transform,
        output: { file: join(dist, file), format: file.endsWith('.mjs') ? 'esm' : 'cjs', strict: true },
      }),
  }
}

const runtime = start('runtime')
for (const [entry, source, platforms] of [
  ['index', 'index', ['', '.browser']],
  ['tree', 'tree/index', ['', '.browser']],
  ['pino', 'adapters/pino', ['']],
  ['winston', 'adapters/winston', ['']],
  ['otel', 'adapters/otel', ['']],
]) {
  for (const platform of platforms) {
    for (const format of ['m', 'c']) {
      const define = { ON_SERVER: String(platform === '') }
      await runtime.bundle(source, `${entry}${platform}.${format}js`, { target: 'es2020', define })
      // All of them point at one set of declarations, so that a class is one type in a mixed project.
      runtime.write(`${entry}${platform}.d.${format}ts`, `export * from './types/${source}.js'\n`)
    }
  }
}

const plugin = start('babel-plugin')
await plugin.bundle('index', 'index.cjs', { target: 'es2022' })
plugin.write('index.d.cts', "import plugin from './types/index.js'\nexport = plugin\n")
