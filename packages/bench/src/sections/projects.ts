import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { HERE } from '../builds.js'
import { projectFile } from '../generate.js'
import { duration, type Table } from '../report.js'
import { median } from '../statistics.js'

const FILES = 500
const require = createRequire(import.meta.url)
const folderOf = (name: string): string => dirname(require.resolve(`${name}/package.json`))

const ESBUILD = `
  import { build } from 'esbuild'
  const plugins = process.argv[2] ? [(await import('logweave-build/esbuild')).default()] : []
  await build({ entryPoints: ['src/file${FILES - 1}.ts'], outdir: 'bundle', bundle: true, sourcemap: true, plugins })`

/** Writes a project of which every tenth file is logged, and which sees one version of TypeScript. */
function writeProject(typescript: string): string {
  const folder = join(HERE, `project-${typescript}`)
  rmSync(folder, { recursive: true, force: true })
  for (const part of ['src', 'node_modules']) mkdirSync(join(folder, part), { recursive: true })
  symlinkSync(folderOf(typescript), join(folder, 'node_modules/typescript'), 'junction')
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    declaration: true,
    sourceMap: true,
    skipLibCheck: true,
    types: [],
    rootDir: 'src',
    outDir: 'dist',
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(folder, 'esbuild.js'), ESBUILD)
  for (let index = 0; index < FILES; index++)
    writeFileSync(join(folder, `src/file${index}.ts`), projectFile(index, index % 10 === 0))
  return folder
}

/** Times two whole commands in alternation, after one run of each that warms the caches. */
function compare(
  title: string,
  cwd: string,
  own: string[],
  plain: string[],
  pairs: number,
  atMost?: number,
): Table[number] {
  const time = (args: string[]): number => {
    const startedAt = performance.now()
    execFileSync(process.execPath, args, { cwd, stdio: 'inherit' })
    return (performance.now() - startedAt) * 1e6
  }
  const samples = Array.from({ length: pairs + 1 }, () => [time(own), time(plain)]).slice(1)
  const [ownTime, plainTime] = [0, 1].map((side) => median(samples.map((pair) => pair[side])))
  return [
    title,
    duration(ownTime),
    duration(plainTime),
    { value: median(samples.map(([a, b]) => a / b)), atMost },
  ]
}

/** What logweave-build adds to the build of a whole project. */
export function projectsTable(rounds: number): Table {
  const ours = [join(folderOf('logweave-build'), 'dist/cli.cjs'), 'tsc']
  const tsc = ['node_modules/typescript/bin/tsc']
  const [classic, native] = ['typescript-6', 'typescript-7'].map(writeProject)
  const pairs = rounds + 2
  return [
    [`${FILES} files, a tenth of them logged`, 'with logweave', 'without', 'ratio'],
    compare('tsc 6', classic, ours, tsc, pairs, 1.25),
    compare('tsc 7', native, ours, tsc, pairs, 1.25),
    compare('esbuild', classic, ['esbuild.js', 'logged'], ['esbuild.js'], pairs),
  ]
}
