// Prints a woven tree, and makes sure that the text is that tree. Babel's generator can break a line at a comment,
// where TypeScript allows no break: `declare /* why */ function f(): void` becomes `declare;` and a function.
import {
  type BabelFileResult,
  type GeneratorOptions,
  parseSync,
  transformFromAstSync,
  type TransformOptions,
} from '@babel/core'
import * as t from '@babel/types'
import type { SourceMap } from '../source-maps'

/** The kinds of node that a line break or a lost parenthesis adds, removes or moves. */
const isTelling = (node: t.Node): boolean =>
  (t.isStatement(node) && !t.isBlockStatement(node) && !t.isEmptyStatement(node)) ||
  /^(?:Class(?!Body)|(?:Binary|Logical|Assignment|Conditional|Await|Yield|New|Call|TSAs|TSSatisfies|TSNonNull)Expression|TSTypeAssertion)/.test(
    node.type,
  )

function outlineOf(file: t.Node): string {
  const types: string[] = []
  t.traverseFast(file, (node) => void (isTelling(node) && types.push(node.type)))
  return types.join()
}

/** The comments that tools act on. They stand where no tool minds a line break. */
const ANNOTATION = /[@#]__\w+__|webpack[A-Z]|@vite-ignore|@jsx|@ts-|@license|@preserve|^!|^\/ *<reference/

const ATTEMPTS: (GeneratorOptions | undefined)[] = [
  undefined,
  { shouldPrintComment: (comment) => ANNOTATION.test(comment) },
  { shouldPrintComment: () => false },
]

function readsAs(code: string, outline: string, options: TransformOptions): boolean {
  try {
    const parserOpts = { ...options.parserOpts, attachComment: false }
    return outlineOf(parseSync(code, { ...options, parserOpts })!) === outline
  } catch {
    return false
  }
}

/**
 * The tree as text, with as many of its comments as can stay. `first` has the tree and its text with all of them, and
 * `options` are those that it was made under.
 * @throws Where no text reads back as the same program.
 */
export function print(
  first: BabelFileResult,
  source: string,
  options: TransformOptions,
): { code: string; map: SourceMap } {
  const tree = first.ast!
  const outline = outlineOf(tree)
  const again = (generatorOpts: GeneratorOptions): BabelFileResult =>
    transformFromAstSync(tree, source, {
      ...options,
      retainLines: false,
      plugins: [],
      generatorOpts,
      cloneInputAst: false,
    })!
  for (const attempt of ATTEMPTS) {
    const { code, map } = attempt ? again(attempt) : first
    if (readsAs(code!, outline, options)) return { code: code!, map: map as SourceMap }
  }
  throw new PrintError('what it prints of it would be another program')
}

/** Babel cannot print a file so that it reads back the same. */
export class PrintError extends Error {}
