// Takes over the emit of a TypeScript 5 or 6 program. The program still checks the user's files, and writes their
// declarations. For a woven file, the code comes from a second program.
import type * as ts from 'typescript'
import { describeProblem, type FileProblem } from '../problem'
import type { PrePass } from '../transform'
import { stamped } from './build-info'
import { withCheckerFor } from './checker'
import { createEmitCache, type Outputs } from './emit-cache'
import { type ProgramInternals, withInternals } from './internals'
import type { Ts } from './load'
import { isCodeOutput, towardsOriginal } from './outputs'
import { startWeaving, type Weaving } from './weaving'
import { createWovenProgram } from './woven-program'

/** For `emit`'s `emitOnlyDtsFiles`, which also takes this. */
const ONLY_CODE = 0 as unknown as boolean
/** TypeScript has no code of this number. */
const CODE = 900_001
const OUT_FILE =
  'logweave: the option outFile is not supported. Emit one file for each source, and bundle those.'

/** The files of a program that it emits code for. */
export const ownFiles = (program: ts.Program): ts.SourceFile[] =>
  program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file))

function diagnosticOf(typescript: Ts, source: ts.SourceFile, problem: FileProblem): ts.Diagnostic {
  const { file: name, line, column, message } = problem
  const common = { category: typescript.DiagnosticCategory.Error, code: CODE }
  // An incremental build can keep a diagnostic only for one of the program's own files.
  if (name.endsWith('package.json'))
    return {
      ...common,
      file: undefined,
      start: undefined,
      length: undefined,
      messageText: describeProblem(problem),
    }
  return {
    ...common,
    file: source,
    start: source.getPositionOfLineAndCharacter(line - 1, column),
    length: 1,
    messageText: message,
  }
}

/** Makes a program emit woven code. What it gives tells whether that emit is running. Other plugins ask `shown` for types. */
export function takeOverEmit(
  typescript: Ts,
  program: ts.Program,
  prePass: PrePass,
  shown = program,
): () => boolean {
  const { noEmit, emitDeclarationOnly } = program.getCompilerOptions()
  const files = noEmit || emitDeclarationOnly ? [] : ownFiles(program)
  const weave = startWeaving(
    prePass,
    files.map((file) => [file.fileName, file.text, !typescript.isExternalModule(file)]),
  )
  const internal = withInternals<ProgramInternals>(program, 'emitBuildInfo', 'writeFile')
  const { emit, emitBuildInfo } = internal
  const reported = new Set<string>()
  let finished: Weaving | undefined
  const weaving = (): Weaving => (finished ??= weave())
  const emitCache = files.length > 0 ? createEmitCache(typescript, program) : undefined
  let running = 0
  let wovenProgram: ts.Program | undefined

  function emitWoven(name: string, transformers: ts.CustomTransformers | undefined): Outputs {
    wovenProgram ??= createWovenProgram(typescript, program, weaving().woven)
    const [file, woven] = [wovenProgram.getSourceFile(name)!, weaving().woven.get(name)!]
    const outputs: Outputs = {}
    const keep: ts.WriteFileCallback = (output, text) =>
      void (outputs[output] = towardsOriginal(output, text, woven))
    const work = (): unknown => wovenProgram!.emit(file, keep, undefined, ONLY_CODE, transformers)
    if (transformers) withCheckerFor(typescript, shown, [file, program.getSourceFile(name)!], woven, work)
    else work()
    return outputs
  }

  /** What keeps a file from being emitted. */
  function problemOf({ fileName }: ts.SourceFile): FileProblem | undefined {
    const { woven, errors } = weaving()
    const isBundled = program.getCompilerOptions().outFile && woven.has(fileName)
    return isBundled ? { file: fileName, line: 1, column: 0, message: OUT_FILE } : errors.get(fileName)
  }

  /** With no cache to look in, the original's code would only be thrown away. */
  const skipWoven: ts.TransformerFactory<ts.SourceFile> = () => (file) =>
    weaving().woven.has(file.fileName) ? typescript.factory.updateSourceFile(file, []) : file

  const stamping =
    (write: ts.WriteFileCallback = internal.writeFile): ts.WriteFileCallback =>
    (name, text, ...rest) =>
      write(name, rest[3] && 'buildInfo' in rest[3] ? stamped(text, name, prePass) : text, ...rest)

  internal.emitBuildInfo = (write?: ts.WriteFileCallback, ...rest: unknown[]) =>
    emitBuildInfo(stamping(write), ...rest)

  internal.emit = (target, given, token, emitOnly, transformers, ...rest) => {
    const write = stamping(given)
    const diagnostics: ts.Diagnostic[] = []
    // What another plugin's transformer makes of a file can depend on anything.
    const cache = transformers ? undefined : emitCache
    /** A file's map comes ahead of its code, and waits for that. */
    const waiting: Parameters<ts.WriteFileCallback>[] = []
    let isRefused = false
    const substitute: ts.WriteFileCallback = (name, text, hasMark, onError, sources = [], data) => {
      if (!isCodeOutput(name)) return write(name, text, hasMark, onError, sources, data)
      const refused = sources.find(problemOf)
      if (refused) {
        const problem = problemOf(refused)!
        if (!reported.has(describeProblem(problem)))
          diagnostics.push(diagnosticOf(typescript, refused, problem))
        reported.add(describeProblem(problem))
        isRefused = true
        return
      }
      const [{ fileName }] = sources
      if (!weaving().woven.has(fileName)) return write(name, text, hasMark, onError, sources, data)
      waiting.push([name, text, hasMark, onError, sources, data])
      if (name.endsWith('.map')) return
      const afresh = (): Outputs => emitWoven(fileName, transformers)
      const outputs = cache ? cache(fileName, weaving().woven.get(fileName)!, [name, text], afresh) : afresh()
      for (const [output, , ...more] of waiting.splice(0)) {
        if (!(output in outputs))
          throw new Error(`logweave: TypeScript gave no ${output} for the woven ${fileName}.`)
        write(output, outputs[output], ...more)
      }
    }
    const used = cache ? undefined : { ...transformers, before: [skipWoven, ...(transformers?.before ?? [])] }
    running++
    try {
      const result: ts.EmitResult = emit(target, substitute, token, emitOnly, used, ...rest)
      return {
        ...result,
        emitSkipped: result.emitSkipped || isRefused,
        diagnostics: [...result.diagnostics, ...diagnostics],
      }
    } finally {
      running--
    }
  }
  return () => running > 0
}
