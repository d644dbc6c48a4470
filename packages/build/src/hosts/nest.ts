// A plugin for Nest's CLI. The CLI hands each program to `before`, and then has it emit.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import type * as ts from 'typescript'
import { adviceFor, flagValue, readNestApps } from '../nest/config'
import { followPrograms } from '../nest/ts-loader'
import type { PluginOptions } from '../plugin'
import { UsageError } from '../problem'
import { PrePass } from '../transform'
import { isPlain } from '../typescript/build-info'
import { ownFiles, takeOverEmit } from '../typescript/emit'
import { findTypeScript, loadClassic, type Ts } from '../typescript/load'

const configFile = flagValue('-c', '--config')
const apps = readNestApps(configFile)
const named = apps.find(({ name }) => name !== undefined && process.argv.slice(3).includes(name))

// The rspack builder runs no plugins, but loads them. That of swc does so only for --type-check.
for (const app of [named ?? apps[0]].filter(Boolean)) {
  const builder = flagValue('-b', '--builder') ?? app.builder
  const configPath =
    flagValue('--rspackPath') ?? (builder === app.builder ? app.configPath : 'rspack.config.js')
  const isWovenLater = process.argv.slice(2).some((arg) => /logweave.build\/register/.test(arg))
  const advice =
    /^(?:swc|rspack)$/.test(builder) && !isWovenLater && adviceFor({ ...app, builder, configPath })
  if (advice) console.warn(`logweave: ${advice}`)
}

/** By the path of each tsconfig that this process has built. */
const fingerprints = new Map<unknown, string>()

/**
 * The CLI has read the .tsbuildinfo before it loads a plugin. If a build without logweave wrote that, the CLI takes
 * unwoven files for done. So this once, a second `nest build` runs without it.
 */
function catchUp(typescript: Ts, options: ts.CompilerOptions): void {
  const buildInfo = typescript.getTsBuildInfoEmitOutputFilePath(options)
  if (!buildInfo || !existsSync(buildInfo) || !isPlain(readFileSync(buildInfo, 'utf8'))) return
  rmSync(buildInfo)
  const tsconfig = resolve(options.configFilePath as string)
  const app = named ?? apps.find(({ name, tsConfigPath }) => name && resolve(tsConfigPath ?? '') === tsconfig)
  const args = [
    ...(app ? [app.name!] : []),
    ...(configFile ? ['--config', configFile] : []),
    ...(flagValue('-b', '--builder') ? ['--builder', flagValue('-b', '--builder')!] : []),
  ]
  const command = [process.argv[1], 'build', ...args, '--path', relative('.', tsconfig)]
  if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status !== 0) process.exitCode = 1
}

/** A watch emits only the files that changed. When the options have changed, its first emit has to bring all the others. */
function emitAllOnce(program: ts.Program): void {
  const { emit } = program
  program.emit = (target, write, token, onlyDeclarations, transformers, ...rest) => {
    if (!transformers) return emit(target, write, token, onlyDeclarations, transformers, ...rest)
    program.emit = emit
    const results = ownFiles(program).map((file) => emit(file, write, token, undefined, transformers))
    const emitSkipped = results.some((result) => result.emitSkipped)
    return { emitSkipped, diagnostics: results.flatMap((result) => result.diagnostics) }
  }
}

/** Called by the CLI with the options of the plugin's entry, and with a `ts.Program`. */
export function before(options: PluginOptions, given: object): () => <File>(file: File) => File {
  const first = given as ts.Program
  const installed = findTypeScript(process.cwd())
  if (installed.isNative)
    throw new UsageError(
      `Nest's CLI takes no plugins on TypeScript ${installed.version}. Build with logweave tsc.`,
    )
  const typescript = loadClassic(installed)
  const prePass = new PrePass(process.cwd(), options)

  const { configFilePath } = first.getCompilerOptions()
  const fingerprint = prePass.fingerprintFor(ownFiles(first).map(({ fileName }) => resolve(fileName)))
  if (!fingerprints.has(configFilePath)) catchUp(typescript, first.getCompilerOptions())
  let current = first
  let isOurEmit = takeOverEmit(typescript, first, prePass)
  const isBundled = Object.keys(require.cache).some((file) => file.includes('ts-loader'))
  if (!isBundled && (fingerprints.get(configFilePath) ?? fingerprint) !== fingerprint) emitAllOnce(first)
  fingerprints.set(configFilePath, fingerprint)

  const transformer =
    () =>
    <File>(file: File): File => {
      const { fileName, text } = file as ts.SourceFile
      if (isOurEmit() || !prePass.transform(text, resolve(fileName)).woven) return file
      throw new UsageError(
        'this version of ts-loader emits in a way that logweave-build/nest cannot follow. Add logweave-build/webpack to a webpack.config.js in its place, or use the tsc builder.',
      )
    }
  followPrograms(transformer, (program) => {
    // Other plugins keep asking the first program.
    if (program !== current) isOurEmit = takeOverEmit(typescript, (current = program), prePass, first)
  })
  return transformer
}
