import type { BabelFile } from '@babel/core'
import type * as t from '@babel/types'

/** Tells the user what is wrong and how to mend it, with a code frame. */
export interface Diagnostics {
  /** Makes the error to throw. */
  error(node: t.Node, message: string): Error
  warn(node: t.Node, message: string): void
}

/** A diagnostic as data, for a tool that shows it in its own way. */
export interface Problem {
  message: string
  /** From 1. */
  line: number
  /** From 0. */
  column: number
}

/** Makes the diagnostics of one file. An error has its `problem`. Warnings go to `warnings` if given, or else to the console. */
export function createDiagnostics(file: BabelFile, warnings?: Problem[]): Diagnostics {
  const problemAt = ({ loc }: t.Node, message: string): Problem => ({
    message: `logweave: ${message}`,
    line: loc?.start.line ?? 1,
    column: loc?.start.column ?? 0,
  })
  function error(node: t.Node, message: string): Error {
    const problem = problemAt(node, message)
    return Object.defineProperty(file.hub.buildError(node, problem.message, SyntaxError), 'problem', {
      value: problem,
    })
  }
  return {
    error,
    warn(node, message) {
      if (warnings) warnings.push(problemAt(node, message))
      else console.warn(`${file.opts.filename ?? 'unknown file'}: ${error(node, message).message}`)
    },
  }
}
