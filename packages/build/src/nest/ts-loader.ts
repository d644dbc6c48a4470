// Nest's webpack builder shows a plugin only ts-loader's first program, which lacks the libraries and every later edit.
import { createRequire } from 'node:module'
import type * as ts from 'typescript'

/** As much of ts-loader's state as is used. */
interface Instance {
  languageService?: ts.LanguageService
  transformers?: ts.CustomTransformers
}

type GetEmitOutput = (instance: Instance, file: string) => unknown

/**
 * Has `take` see each program before ts-loader asks it to emit, for the instance that holds this transformer. Where
 * that part of ts-loader is gone, the transformer finds an emit that is not ours, and fails the build.
 */
export function followPrograms(transformer: unknown, take: (program: ts.Program) => void): void {
  const { cache } = createRequire(__filename)
  const file = Object.keys(cache).find((name) => /[\\/]ts-loader[\\/]dist[\\/]instances\.js$/.test(name))
  const exports: { getEmitOutput?: GetEmitOutput } | undefined = file && cache[file]?.exports
  const getEmitOutput = exports?.getEmitOutput
  if (!getEmitOutput) return
  exports.getEmitOutput = (instance, name) => {
    const isOurs = instance.transformers?.before?.some((each) => each === transformer)
    const program = isOurs && instance.languageService?.getProgram()
    if (program) take(program)
    return getEmitOutput(instance, name)
  }
}
