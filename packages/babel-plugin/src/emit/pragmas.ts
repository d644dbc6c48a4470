import type * as t from '@babel/types'

/** The comments that tools look for only at the top of a file. */
const PRAGMA =
  /@(?:jsx|ts-(?:no)?check|flow|jest-|vitest-|refresh|license|preserve)|^\/ *<|^!|^\s*eslint-disable(?!-)/

/** The comments at the top of a file, as far as its last pragma. */
export function pragmasOf({ directives, body }: t.Program): t.Comment[] {
  // Generated code goes below the directives, and so below their comments.
  const comments = (directives.length === 0 && body[0]?.leadingComments) || []
  return comments.slice(0, comments.map(({ value }) => PRAGMA.test(value)).lastIndexOf(true) + 1)
}

/** Puts those comments above what is now the first statement. Babel prints a comment only where it first meets it. */
export function keepFirst({ body }: t.Program, pragmas: t.Comment[]): void {
  // Babel is yet to move the imports that it has added to the top.
  const first = body.find((statement) => '_blockHoist' in statement) ?? body[0]
  if (first && pragmas.length > 0)
    first.leadingComments = [...new Set([...pragmas, ...(first.leadingComments ?? [])])]
}
