// Weaves all the files of a project at once.
import { resolve } from 'node:path'
import { type FileProblem, printWarnings } from '../problem'
import type { PrePass } from '../transform'
import type { Woven } from '../weave'

/** What came of a project's files, by their names. */
export interface Weaving {
  woven: Map<string, Woven>
  /** The mistake that keeps each of these files from being emitted. */
  errors: Map<string, FileProblem>
}

/** A file's name, as the compiler has it, and its text. */
export type Source = [file: string, code: string]

/** Weaves the files, and prints any warnings. */
export function weaveAll(prePass: PrePass, sources: Source[]): Weaving {
  const weaving: Weaving = { woven: new Map(), errors: new Map() }
  for (const [file, code] of sources) {
    try {
      const { woven, warnings } = prePass.transform(code, resolve(file))
      printWarnings(warnings)
      if (woven) weaving.woven.set(file, woven)
    } catch (error: any) {
      weaving.errors.set(file, error.problem ?? { file, line: 1, column: 0, message: error.message })
    }
  }
  return weaving
}
