import type { Problem } from './plugin'

/** A mistake or a warning, and the file that it is in. */
export interface FileProblem extends Problem {
  file: string
}

/** `src/cats.ts:3:5: logweave: …`, which terminals and editors turn into a link. */
export const describeProblem = ({ file, line, column, message }: FileProblem): string =>
  `${file}:${line}:${column + 1}: ${message}`

/** A mistake of the user's. Each host shows it as a build error of its own. */
export class BuildError extends Error {
  constructor(readonly problem: FileProblem) {
    super(describeProblem(problem))
    // Our own frames would only hide the message.
    this.stack = this.message
  }
}

/** For a host that has no place for warnings. */
export function printWarnings(warnings: FileProblem[]): void {
  for (const warning of warnings) console.warn(describeProblem(warning))
}

/** A mistake in how a command is called, or in what is installed. */
export class UsageError extends Error {
  constructor(message: string) {
    super(`logweave: ${message}`)
    this.stack = this.message
  }
}
