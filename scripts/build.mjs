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
    bundle: (source, file, target) =>
      build({
        cwd: folder,
        input: `src/${source}.ts`,
        external: (id) => !id.startsWith('.') && !isAbsolute(id),
        transform: { target },
        output: { file: join(dist, file), format: file.endsWith('.mjs') ? 'esm' : 'cjs', strict: true },
      }),
  }
}

const runtime = start('runtime')
for (const [entry, source] of [
  ['index', 'index'],
  ['pino', 'adapters/pino'],
  ['winston', 'adapters/winston'],
]) {
  for (const format of ['m', 'c']) {
    await runtime.bundle(source, `${entry}.${format}js`, 'es2020')
    // Both formats point at one set of declarations, so that a class is one type in a mixed project.
    runtime.write(`${entry}.d.${format}ts`, `export * from './types/${source}.js'\n`)
  }
}

const plugin = start('babel-plugin')
await plugin.bundle('index', 'index.cjs', 'es2022')
plugin.write('index.d.cts', "import plugin from './types/index.js'\nexport = plugin\n")
