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

/** Writes a project that sees one version of TypeScript. `auto` takes all its files, or else every tenth has decorators. */
function writeProject(typescript: string, auto: boolean): string {
  const folder = join(HERE, `project-${typescript}-${auto}`)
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
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', logweave: { auto } }))
  writeFileSync(join(folder, 'esbuild.js'), ESBUILD)
  for (let index = 0; index < FILES; index++)
    writeFileSync(join(folder, `src/file${index}.ts`), projectFile(index, !auto && index % 10 === 0))
  return folder
}

/** A command, and whether it finds the woven files of the build before it. */
type Command = [args: string[], cache?: 'cold']

/** Times two whole commands in alternation, after one run of each. Each starts with the outputs deleted. */
function compare(
  title: string,
  cwd: string,
  own: Command,
  other: Command,
  pairs: number,
  atMost?: number,
): Table[number] {
  function time([args, cache]: Command): number {
    for (const folder of ['dist', 'bundle', ...(cache ? ['node_modules/.cache'] : [])])
      rmSync(join(cwd, folder), { recursive: true, force: true })
    const startedAt = performance.now()
    execFileSync(process.execPath, args, { cwd, stdio: 'inherit' })
    return (performance.now() - startedAt) * 1e6
  }
  const samples = Array.from({ length: pairs + 1 }, () => [time(own), time(other)]).slice(1)
  const [ownTime, otherTime] = [0, 1].map((side) => median(samples.map((pair) => pair[side])))
  return [
    title,
    duration(ownTime),
    duration(otherTime),
    { value: median(samples.map(([a, b]) => a / b)), atMost },
  ]
}

/** What logweave-build adds to the build of a whole project. */
export function projectsTable(rounds: number): Table {
  const ours = [join(folderOf('logweave-build'), 'dist/cli.cjs'), 'tsc']
  const tsc: Command = [['node_modules/typescript/bin/tsc']]
  const bundling = ['esbuild.js', 'logged']
  const tenth = writeProject('typescript-6', false)
  const [classic, native] = ['typescript-6', 'typescript-7'].map((name) => writeProject(name, true))
  return [
    [`a project of ${FILES} files`, 'with logweave', 'against', 'ratio'],
    compare('a tenth logged, first build, against tsc 6', tenth, [ours, 'cold'], tsc, rounds, 1.25),
    compare('auto, first build, against tsc 6', classic, [ours, 'cold'], tsc, rounds, 2),
    compare('auto, second build, against tsc 6', classic, [ours], tsc, rounds, 1.3),
    compare('auto, first build, against tsc 7', native, [ours, 'cold'], tsc, rounds),
    compare('auto, second build, against tsc 7', native, [ours], tsc, rounds),
    compare('auto, second bundle, against esbuild', classic, [bundling], [['esbuild.js']], rounds),
    compare('auto, second bundle, against the first', classic, [bundling], [bundling, 'cold'], rounds, 0.25),
  ]
}
