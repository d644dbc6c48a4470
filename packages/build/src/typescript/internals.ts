// The parts of TypeScript 5 and 6 that its declarations leave out. tsc and Nest's CLI rest on them too.
import type * as ts from 'typescript'
import { UsageError } from '../problem'
import type { Ts } from './load'

/** Those of the module. */
export interface Internals {
  convertToOptionsWithAbsolutePaths(
    options: ts.CompilerOptions,
    resolve: (path: string) => string,
  ): ts.CompilerOptions
  createDiagnosticReporter(system: ts.System, isPretty: boolean): ts.DiagnosticReporter
  createWatchStatusReporter(system: ts.System, isPretty: boolean): ts.WatchStatusReporter
  emitFilesAndReportErrorsAndGetExitStatus(
    program: ts.Program | ts.BuilderProgram,
    report: ts.DiagnosticReporter,
    write: (line: string) => void,
    summarise: ts.ReportEmitErrorSummary,
  ): number
  getErrorSummaryText(count: number, files: unknown, newLine: string, system: ts.System): string
  parseBuildCommand(args: string[]): {
    buildOptions: ts.CompilerOptions
    watchOptions: ts.WatchOptions | undefined
    projects: string[]
    errors: unknown[]
  }
}

/** Those of a program. */
export interface ProgramInternals {
  writeFile: ts.WriteFileCallback
  emitBuildInfo(write?: ts.WriteFileCallback, ...rest: unknown[]): ts.EmitResult
  emit(
    target: unknown,
    write: ts.WriteFileCallback | undefined,
    token: unknown,
    emitOnly: unknown,
    transformers: ts.CustomTransformers | undefined,
    ...rest: unknown[]
  ): ts.EmitResult
}

/** Those of a solution builder. */
export interface BuilderInternals {
  getBuildOrder(): string[] | { buildOrder: string[] }
}

/**
 * An object of TypeScript's, seen with its private parts.
 * @throws A UsageError where one of these methods is gone.
 */
export function withInternals<Parts>(object: object, ...names: (keyof Parts & string)[]): Parts {
  const missing = names.find((name) => typeof Reflect.get(object, name) !== 'function')
  if (missing)
    throw new UsageError(
      `this TypeScript has no ${missing}, which logweave-build needs. Install TypeScript 5.9 or 6.0.`,
    )
  return object as Parts
}

/** The module, with them. */
export const internalsOf = (typescript: Ts): Internals =>
  withInternals<Internals>(
    typescript,
    'convertToOptionsWithAbsolutePaths',
    'createDiagnosticReporter',
    'createWatchStatusReporter',
    'emitFilesAndReportErrorsAndGetExitStatus',
    'getErrorSummaryText',
    'parseBuildCommand',
  )
