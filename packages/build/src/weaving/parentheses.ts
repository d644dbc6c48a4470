// Babel's generator works out parentheses anew, and drops some that casts need: `<number>(a + b) * c` loses its pair.
import * as t from '@babel/types'

function wrapped(node: t.Node | null): t.Node | null {
  if (!t.isExpression(node) || !node.extra?.parenthesized) return node
  const opening = node.extra.parenStart as number
  node.extra = { ...node.extra, parenthesized: false }
  const pair = t.parenthesizedExpression(node)
  // A JSDoc cast only counts before the parenthesis.
  pair.leadingComments = node.leadingComments?.filter(({ start }) => start! < opening)
  node.leadingComments = node.leadingComments?.filter((comment) => !pair.leadingComments!.includes(comment))
  return pair
}

/** Makes a node of each pair that the user wrote around a child. It runs after the plugin, which so never meets one. */
export function keepParentheses(parent: t.Node): void {
  if (t.isParenthesizedExpression(parent)) return
  const children = parent as unknown as Record<string, t.Node | null | (t.Node | null)[]>
  for (const key of t.VISITOR_KEYS[parent.type] ?? []) {
    const child = children[key]
    if (child) children[key] = Array.isArray(child) ? child.map(wrapped) : wrapped(child)
  }
}
