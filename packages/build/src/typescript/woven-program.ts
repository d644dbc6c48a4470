import type * as ts from 'typescript'
import type { Woven } from '../weave'
import type { Ts } from './load'

/** A program like the user's, which holds the woven text of some files and shares all the others. */
export function createWovenProgram(
  typescript: Ts,
  program: ts.Program,
  woven: Map<string, Woven>,
): ts.Program {
  // The user's program has checked the originals. Woven code would not pass.
  const options = { ...program.getCompilerOptions(), noCheck: true, noEmitOnError: false }
  const host = typescript.createCompilerHost(options)
  const read = host.getSourceFile
  host.getSourceFile = (name, language, ...rest) => {
    const original = program.getSourceFile(name)
    const code = original && woven.get(original.fileName)?.code
    if (code !== undefined) return typescript.createSourceFile(name, code, language)
    // A package that is installed twice has one file that stands for both, which a host must not give.
    return (
      (original as { redirectInfo?: { unredirected: ts.SourceFile } } | undefined)?.redirectInfo
        ?.unredirected ??
      original ??
      read(name, language, ...rest)
    )
  }
  return typescript.createProgram({
    rootNames: program.getRootFileNames(),
    projectReferences: program.getProjectReferences(),
    options,
    host,
    oldProgram: program,
  })
}
