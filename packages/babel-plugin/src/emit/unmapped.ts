// Keeps generated code out of the source map, so that coverage which goes by the map counts none of its branches.
import * as t from '@babel/types'

/** Whether a node is one of ours, and big enough to stand for all that is generated inside it. */
export const isGenerated = (node: t.Node): boolean =>
  !node.loc && (t.isStatement(node) || t.isCatchClause(node) || t.isClassMethod(node))

/**
 * Finds those nodes now, and gives what marks them. Babel maps a place with no line to nothing. That has to wait until
 * all plugins are done, since Istanbul's counts every node that has a place.
 */
export function unmapLater(program: t.Program): () => void {
  const nodes: t.Node[] = []
  t.traverseFast(program, (node) => void (isGenerated(node) && nodes.push(node)))
  return () => {
    for (const node of nodes) node.loc ??= { start: {}, end: {} } as t.SourceLocation
  }
}
