// A plugin for Nest's CLI. The CLI hands each program to `before`, and then has it emit.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { relative } from 'node:path'
import type * as ts from 'typescript'
import type { PluginOptions } from '../../../babel-plugin/src/options'
import { UsageError } from '../problem'
import { PrePass } from '../transform'
import { isPlain } from '../typescript/build-info'
import { ownFiles, takeOverEmit } from '../typescript/emit'
import { findTypeScript, loadClassic, type Ts } from '../typescript/load'

let lastFingerprint: string | undefined

/**
 * The CLI has read the .tsbuildinfo before it loads a plugin. If a build without logweave wrote that, the CLI takes
 * unwoven files for done. So this once, a second `nest build` runs without it.
 */
function catchUp(typescript: Ts, options: ts.CompilerOptions): void {
  const buildInfo = typescript.getTsBuildInfoEmitOutputFilePath(options)
  if (!buildInfo || !existsSync(buildInfo) || !isPlain(readFileSync(buildInfo, 'utf8'))) return
  rmSync(buildInfo)
  const [, cli, , ...args] = process.argv
  const app = args[0]?.startsWith('-') === false ? [args[0]] : []
  const config = args.filter(
    (arg, index) => /^(?:-c|--config)(?:=|$)/.test(arg) || /^(?:-c|--config)$/.test(args[index - 1]),
  )
  const path = relative('.', options.configFilePath as string)
  const { status } = spawnSync(process.execPath, [cli, 'build', ...app, ...config, '--path', path], {
    stdio: 'inherit',
  })
  if (status !== 0) process.exitCode = 1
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
  const program = given as ts.Program
  const installed = findTypeScript(process.cwd())
  if (installed.isNative)
    throw new UsageError(
      `Nest's CLI takes no plugins on TypeScript ${installed.version}. Build with logweave tsc.`,
    )
  const typescript = loadClassic(installed)
  const prePass = new PrePass(process.cwd(), options)

  if (lastFingerprint === undefined) catchUp(typescript, program.getCompilerOptions())
  const isOurEmit = takeOverEmit(typescript, program, prePass)
  if ((lastFingerprint ?? prePass.fingerprint) !== prePass.fingerprint) emitAllOnce(program)
  lastFingerprint = prePass.fingerprint
  return () => (file) => {
    const { fileName, text } = file as ts.SourceFile
    // ts-loader keeps these transformers for the later programs of a watch, which it shows to no plugin.
    if (!isOurEmit() && prePass.transform(text, fileName).woven) {
      throw new UsageError(
        "Nest's webpack builder has made a new program, which logweave cannot weave. Start the build again, or use the tsc builder for --watch.",
      )
    }
    return file
  }
}
