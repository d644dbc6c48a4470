// Changes the tree without Babel's paths, which would queue each new node for another visit.
import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'

/** Puts a node in the place of another. */
export function replace({ container, node: old, key }: NodePath, node: t.Node): void {
  if (Array.isArray(container)) container[container.indexOf(old)] = node
  else (container as unknown as Record<string, t.Node>)[key!] = node
}

/** Puts statements before and after another. */
export function surround(
  { container, node }: NodePath,
  before: t.Statement,
  after: t.Statement[] = [],
): void {
  const list = container as t.Node[]
  const index = list.indexOf(node)
  // A comment above the class also trails the statement before it, and would be printed there.
  const previous = list[index - 1]
  if (previous?.trailingComments)
    previous.trailingComments = previous.trailingComments.filter(
      (comment) => !node.leadingComments?.includes(comment),
    )
  list.splice(index, 1, before, node as t.Statement, ...after)
}
