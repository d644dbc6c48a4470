import type { BabelFile } from '@babel/core'
import type * as t from '@babel/types'

/** Tells the user what is wrong and how to mend it, with a code frame. */
export interface Diagnostics {
  /** Makes the error to throw. */
  error(node: t.Node, message: string): Error
  warn(node: t.Node, message: string): void
}

/** Makes the diagnostics of one file. */
export function createDiagnostics(file: BabelFile): Diagnostics {
  const error = (node: t.Node, message: string): Error =>
    file.hub.buildError(node, `logweave: ${message}`, SyntaxError)
  return {
    error,
    warn: (node, message) =>
      console.warn(`${file.opts.filename ?? 'unknown file'}: ${error(node, message).message}`),
  }
}
