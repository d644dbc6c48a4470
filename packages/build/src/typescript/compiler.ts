// Builds as tsc 5 and 6 do, with tsc's own reporters, on programs whose emit is taken over.
import { watchFile } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type * as ts from 'typescript'
import { PrePass } from '../transform'
import { unstamped } from './build-info'
import { takeOverEmit } from './emit'
import { type BuilderInternals, type Internals, internalsOf, withInternals } from './internals'
import type { Ts } from './load'
import { type StampFile, stampFileOf } from './stamp-file'

type Builder = ts.EmitAndSemanticDiagnosticsBuilderProgram

/** Reads a tsconfig.json. */
export const readConfig = (
  typescript: Ts,
  file: string,
  given: ts.CompilerOptions,
): ts.ParsedCommandLine | undefined =>
  typescript.getParsedCommandLineOfConfigFile(file, given, {
    ...typescript.sys,
    onUnRecoverableConfigFileDiagnostic() {},
  })

/** One run of the compiler. */
export class Compiler {
  private readonly internal: Internals
  private readonly prePasses = new Map<string, PrePass>()
  /** The pre-pass of the project that each .tsbuildinfo belongs to. */
  private readonly owners = new Map<string, PrePass>()
  /** By the tsconfig of each project that has no .tsbuildinfo. */
  private readonly stampFiles = new Map<string, StampFile>()

  constructor(
    private readonly typescript: Ts,
    private readonly options: ts.CompilerOptions,
  ) {
    this.internal = internalsOf(typescript)
  }

  /** `tsc` and `tsc -p`. */
  compile(
    { fileNames, options, projectReferences }: ts.ParsedCommandLine,
    problems: readonly ts.Diagnostic[],
  ): number {
    const { typescript } = this
    const host = this.prepare(typescript.createIncrementalCompilerHost(options))
    this.prePassFor(options)
    const parts = {
      rootNames: fileNames,
      options,
      projectReferences,
      host,
      configFileParsingDiagnostics: problems,
    }
    const program =
      options.incremental || options.composite
        ? typescript.createIncrementalProgram(parts)
        : typescript.createProgram(parts)
    this.takeOver('getProgram' in program ? program.getProgram() : program)
    const write = (line: string): void => typescript.sys.write(line + typescript.sys.newLine)
    return this.internal.emitFilesAndReportErrorsAndGetExitStatus(program, this.report, write, this.summarise)
  }

  /** `tsc --watch` */
  watch(
    { fileNames, options, projectReferences, watchOptions }: ts.ParsedCommandLine,
    given: ts.ParsedCommandLine,
  ): void {
    const { typescript, createProgram, report } = this
    const { sys } = typescript
    this.prePassFor(options)
    const status = this.internal.createWatchStatusReporter(sys, this.isPretty)
    const config = options.configFilePath as string | undefined
    this.keepWatching(() =>
      typescript.createWatchProgram(
        this.prepare(
          config
            ? typescript.createWatchCompilerHost(
                config,
                given.options,
                sys,
                createProgram,
                report,
                status,
                given.watchOptions,
              )
            : (typescript.createWatchCompilerHost(
                fileNames,
                options,
                sys,
                createProgram,
                report,
                status,
                projectReferences,
                watchOptions,
              ) as never),
        ),
      ),
    )
  }

  /** `tsc -b`. A watch has no exit code. */
  build(projects: string[], watchOptions: ts.WatchOptions | undefined): number | undefined {
    const { typescript, createProgram, report } = this
    const { sys } = typescript
    const options = this.options as ts.BuildOptions
    const status = typescript.createBuilderStatusReporter(sys, this.isPretty)
    if (!options.watch) {
      const host = typescript.createSolutionBuilderHost(sys, createProgram, report, status, this.summarise)
      const builder = typescript.createSolutionBuilder(this.prepare(this.outdating(host)), projects, options)
      const exitCode = this.withOwners(builder).build()
      if (exitCode === 0 && !options.dry) for (const stampFile of this.stampFiles.values()) stampFile.write()
      return exitCode
    }
    const watchStatus = this.internal.createWatchStatusReporter(sys, this.isPretty)
    this.keepWatching(() => {
      const host = typescript.createSolutionBuilderWithWatchHost(
        sys,
        createProgram,
        report,
        status,
        watchStatus,
      )
      const builder = typescript.createSolutionBuilderWithWatch(
        this.prepare(this.outdating(host)),
        projects,
        options,
        watchOptions,
      )
      this.withOwners(builder).build()
      return builder as never
    })
    return undefined
  }

  /** Learns whose each .tsbuildinfo is, before the builder reads any. */
  private withOwners(builder: ts.SolutionBuilder<Builder>): ts.SolutionBuilder<Builder> {
    const order = withInternals<BuilderInternals>(builder, 'getBuildOrder').getBuildOrder()
    for (const config of Array.isArray(order) ? order : order.buildOrder) {
      const parsed = readConfig(this.typescript, config, {})
      const stampFile = parsed && stampFileOf(this.typescript, parsed, this.prePassFor(parsed.options))
      if (stampFile) this.stampFiles.set(resolve(config), stampFile)
    }
    return builder
  }

  /** Makes a tsconfig seem newer than its outputs, where other options have made those. */
  private outdating<Host extends ts.SolutionBuilderHostBase<Builder>>(host: Host): Host {
    const { getModifiedTime } = host
    const startedAt = new Date()
    host.getModifiedTime = (file) =>
      this.stampFiles.get(resolve(file))?.isCurrent === false ? startedAt : getModifiedTime.call(host, file)
    return host
  }

  private get isPretty(): boolean {
    const { NO_COLOR, FORCE_COLOR } = process.env
    return (
      (this.options.pretty as boolean | undefined) ?? (!NO_COLOR && (!!FORCE_COLOR || !!process.stdout.isTTY))
    )
  }

  private readonly report: ts.DiagnosticReporter = (diagnostic) =>
    this.internal.createDiagnosticReporter(this.typescript.sys, this.isPretty)(diagnostic)

  private readonly summarise: ts.ReportEmitErrorSummary = (count, files) => {
    const { sys } = this.typescript
    if (this.isPretty) sys.write(this.internal.getErrorSummaryText(count, files, sys.newLine, sys))
  }

  private readonly createProgram: ts.CreateProgram<Builder> = (...args) => {
    const builder = this.typescript.createEmitAndSemanticDiagnosticsBuilderProgram(...args)
    this.takeOver(builder.getProgram())
    return builder
  }

  private takeOver(program: ts.Program): void {
    takeOverEmit(this.typescript, program, this.prePassFor(program.getCompilerOptions()))
  }

  private prePassFor(options: ts.CompilerOptions): PrePass {
    const folder = options.configFilePath ? dirname(options.configFilePath as string) : process.cwd()
    const prePass = this.prePasses.get(folder) ?? new PrePass(folder)
    this.prePasses.set(folder, prePass)
    // Under -b, every project has such a file.
    const buildInfo = this.typescript.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true })
    if (buildInfo) this.owners.set(resolve(buildInfo), prePass)
    return prePass
  }

  private prepare<Host extends { readFile(name: string, encoding?: string): string | undefined }>(
    host: Host,
  ): Host {
    const { readFile } = host
    host.readFile = (name, encoding) => {
      const [text, owner] = [readFile.call(host, name, encoding), this.owners.get(resolve(name))]
      return text && owner ? unstamped(text, name, owner) : text
    }
    // As tsc does, where TypeScript is new enough: it spares parsing the comments of every library.
    return Object.assign(host, { jsDocParsingMode: this.typescript.JSDocParsingMode?.ParseForTypeErrors })
  }

  /** Starts a watch, and starts it afresh whenever the options in a package.json change. */
  private keepWatching(start: () => { close(): void }): void {
    let watch = start()
    const fingerprints = (): string =>
      [...this.prePasses.values()].map(({ fingerprint }) => fingerprint).join()
    let known = fingerprints()
    for (const manifest of new Set([...this.prePasses.values()].flatMap((prePass) => prePass.manifests))) {
      watchFile(manifest, { interval: 250 }, () => {
        if (known === (known = fingerprints())) return
        watch.close()
        watch = start()
      })
    }
  }
}
