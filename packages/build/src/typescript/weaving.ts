// Weaves all the files of a project at once.
import { resolve } from 'node:path'
import { keyOf, readCache } from '../cache'
import { type BuildError, type FileProblem, printWarnings } from '../problem'
import { checkPackages, type PrePass, weaveAfresh } from '../transform'
import type { Job, Result, Woven } from '../weave'
import { share } from './threads'

/** What came of a project's files, by their names. */
export interface Weaving {
  woven: Map<string, Woven>
  /** The mistake that keeps each of these files from being emitted. */
  errors: Map<string, FileProblem>
}

/** A file's name, as the compiler has it, its text, and whether it may be a global script. */
export type Source = [file: string, code: string, mayBeGlobal: boolean]

/** What came of one file. */
export type Outcome = Result & { error?: FileProblem }

/** A job that the cache does not have, with its file's name as the compiler has it, and its key. */
export interface Pending {
  file: string
  job: Job
  key: string
}

/** A watch weaves only what has changed. */
const known = new Map<string, { key: string; outcome: Outcome }>()

function failure(file: string, error: unknown): Outcome {
  const problem = (error as Partial<BuildError>).problem ?? {
    file,
    line: 1,
    column: 0,
    message: (error as Error).message,
  }
  return { warnings: [], packages: [], error: problem }
}

/** Runs a job, and gives a mistake as data. */
export function attempt({ job, key }: Pending): Outcome {
  try {
    return weaveAfresh(job, key)
  } catch (error) {
    return failure(job.file, error)
  }
}

/** Starts to weave the files, beside the compiler's own work. What it gives finishes that, and prints any warnings. */
export function startWeaving(prePass: PrePass, sources: Source[]): () => Weaving {
  const outcomes = new Map<string, Outcome>()
  const pending: Pending[] = []
  const warnings: FileProblem[] = []
  function keep(file: string, key: string, outcome: Outcome): void {
    warnings.push(...outcome.warnings)
    outcomes.set(file, outcome)
    known.set(file, { key, outcome })
  }
  for (const [file, code, mayBeGlobal] of sources) {
    try {
      warnings.push(...prePass.takeWarnings())
      const job = prePass.jobFor(code, resolve(file), { mayBeGlobal })
      if (!job) continue
      const key = keyOf(job)
      const before = known.get(file)
      if (before?.key === key) {
        outcomes.set(file, before.outcome)
        continue
      }
      const cached = readCache<Result>(job.root, key)
      if (cached) keep(file, key, cached)
      else pending.push({ file, job, key })
    } catch (error) {
      outcomes.set(file, failure(file, error))
    }
  }
  // Now, since a program that is never asked to emit has still marked these as known.
  printWarnings(warnings.splice(0))
  const finish = share(pending, attempt)

  return () => {
    for (const [index, outcome] of finish().entries()) keep(pending[index].file, pending[index].key, outcome)
    printWarnings(warnings)
    const weaving: Weaving = { woven: new Map(), errors: new Map() }
    for (const [file, outcome] of outcomes) {
      const { woven, error } = checked(outcome, resolve(file))
      if (woven) weaving.woven.set(file, woven)
      if (error) weaving.errors.set(file, error)
    }
    return weaving
  }
}

/** A compiler rewrites no installed package. */
function checked(outcome: Outcome, file: string): Outcome {
  try {
    checkPackages(outcome, file)
    return outcome
  } catch (error) {
    return failure(file, error)
  }
}
