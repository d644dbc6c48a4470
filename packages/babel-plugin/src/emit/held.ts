import * as t from '@babel/types'
import { isTransparent, outcomesOf } from '../syntax/nodes'
import { eachChildOfStatement } from '../syntax/walk'

function collectReturns(node: t.Node, returns: t.ReturnStatement[]): void {
  if (t.isReturnStatement(node) && node.argument) returns.push(node)
  else eachChildOfStatement(node, (child) => collectReturns(child, returns))
}

const isNoPromise = (node: t.Node): boolean =>
  t.isLiteral(node) ||
  t.isUnaryExpression(node) ||
  t.isBinaryExpression(node) ||
  t.isIdentifier(node, { name: 'undefined' })

/** Puts `variable = …` around each held outcome under a node. */
function storeHeld(node: t.Node, held: Set<t.Node>, variable: string): void {
  const children = node as unknown as Record<string, t.Node | t.Node[]>
  const stored = (child: t.Node): t.Node => {
    if (held.has(child)) return t.assignmentExpression('=', t.identifier(variable), child as t.Expression)
    if (
      isTransparent(child) ||
      t.isConditional(child) ||
      t.isLogicalExpression(child) ||
      t.isSequenceExpression(child)
    )
      storeHeld(child, held, variable)
    return child
  }
  for (const key of t.VISITOR_KEYS[node.type]) {
    const child = children[key]
    children[key] = Array.isArray(child) ? child.map(stored) : stored(child)
  }
}

/**
 * Tells whether a body returns values that the program holds: `none`, `all`, or `some`. For `some`, it has each of
 * them stored in `variable` on its way out, so that the runtime can tell them from the fresh ones.
 */
export function markHeld(body: t.Statement[], held: Set<t.Node>, variable: string): 'none' | 'all' | 'some' {
  const returns: t.ReturnStatement[] = []
  for (const statement of body) collectReturns(statement, returns)
  const outcomes = returns
    .flatMap(({ argument }) => outcomesOf(argument!))
    .filter((outcome) => !isNoPromise(outcome))
  const count = outcomes.filter((outcome) => held.has(outcome)).length
  if (count === 0) return 'none'
  if (count === outcomes.length) return 'all'
  for (const statement of returns) storeHeld(statement, held, variable)
  return 'some'
}
