// Prints a woven tree, and makes sure that the text is that tree. Babel's generator can break a line at a comment,
// where TypeScript allows no break: `declare /* why */ function f(): void` becomes `declare;` and a function.
import { type GeneratorOptions, parseSync, transformFromAstSync, type TransformOptions } from '@babel/core'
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

const ATTEMPTS: GeneratorOptions[] = [
  {},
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
 * The tree as text, with as many of its comments as can stay. `options` are those that it was parsed under.
 * @throws Where no text reads back as the same program.
 */
export function print(
  tree: t.File,
  source: string,
  options: TransformOptions,
): { code: string; map: SourceMap } {
  for (const generatorOpts of ATTEMPTS) {
    const printing = {
      ...options,
      plugins: [],
      generatorOpts,
      cloneInputAst: false,
      compact: false,
      sourceMaps: true,
    }
    const { code, map } = transformFromAstSync(tree, source, printing)!
    // Only now, since Babel moves generated imports to the top as it prints.
    if (readsAs(code!, outlineOf(tree), options)) return { code: code!, map: map as SourceMap }
  }
  throw new Error('what it prints of it would be another program')
}
