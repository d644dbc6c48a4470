// Walks over bare nodes. They cost a small part of a Babel traversal, and work on a tree that has been changed.
import * as t from '@babel/types'
import { isField } from './nodes'

/** Visits the children of a node, or those under the given keys. */
export function eachChild(
  node: t.Node,
  visit: (child: t.Node) => void,
  keys = t.VISITOR_KEYS[node.type] ?? [],
): void {
  for (const key of keys) {
    const child = node[key as keyof t.Node] as unknown as t.Node | (t.Node | null)[] | null | undefined
    if (!Array.isArray(child)) {
      if (child) visit(child)
    } else {
      for (const item of child) if (item) visit(item)
    }
  }
}

/** Whether a node, or any under it, passes a test. `each` says which children count. */
export function contains(node: t.Node, test: (node: t.Node) => boolean, each = eachChild): boolean {
  let isFound = test(node)
  each(node, (child) => (isFound ||= contains(child, test, each)))
  return isFound
}

/** Visits the children that have the same `this` and `super` as the node's surroundings. */
export function eachChildWithSameThis(node: t.Node, visit: (child: t.Node) => void): void {
  const hasOwnThis =
    isField(node) || t.isStaticBlock(node) || (t.isFunction(node) && !t.isArrowFunctionExpression(node))
  eachChild(node, visit, hasOwnThis ? ['decorators', 'key'] : undefined)
}

/** Visits the children that run as part of the function around the node. */
export function eachChildInSameFunction(node: t.Node, visit: (child: t.Node) => void): void {
  if (!t.isArrowFunctionExpression(node)) eachChildWithSameThis(node, visit)
}

/** Whether a node is a statement, or a part of one that holds statements, of the function around it. */
export const holdsStatements = (node: t.Node): boolean =>
  (t.isStatement(node) && !t.isDeclaration(node)) || t.isSwitchCase(node) || t.isCatchClause(node)

/** Visits the children of a statement, but does not go into expressions or nested functions. */
export function eachChildOfStatement(node: t.Node, visit: (child: t.Node) => void): void {
  if (holdsStatements(node)) eachChild(node, visit)
}

/** Whether an expression reads a variable. A key, a property, a type or a parameter of that name is none. */
export function readsVariable(node: t.Node, name: string, parent?: t.Node, grandparent?: t.Node): boolean {
  if (t.isIdentifier(node, { name })) return !parent || t.isReferenced(node, parent, grandparent)
  if (t.isTSType(node) || t.isFlowType(node)) return false
  if (t.isFunction(node) && node.params.some((param) => name in t.getBindingIdentifiers(param))) return false
  let isRead = false
  eachChild(node, (child) => (isRead ||= readsVariable(child, name, node, parent)))
  return isRead
}
