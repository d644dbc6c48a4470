import * as t from '@babel/types'
import { outcomesOf } from '../syntax/nodes'
import { eachChildOfStatement } from '../syntax/walk'

function collectReturned(node: t.Node, returned: t.Node[]): void {
  if (t.isReturnStatement(node) && node.argument) returned.push(node.argument)
  else eachChildOfStatement(node, (child) => collectReturned(child, returned))
}

const isNoPromise = (node: t.Node): boolean =>
  t.isLiteral(node) ||
  t.isUnaryExpression(node) ||
  t.isBinaryExpression(node) ||
  t.isIdentifier(node, { name: 'undefined' })

/**
 * Tells whether a body returns values that the program holds: `none`, `all`, or `some`. For `some`, it has each of
 * them stored in `variable` on its way out, so that the runtime can tell them from the fresh ones.
 */
export function markHeld(body: t.Statement[], held: Set<t.Node>, variable: string): 'none' | 'all' | 'some' {
  const returned: t.Node[] = []
  for (const statement of body) collectReturned(statement, returned)
  const outcomes = returned.flatMap(outcomesOf).filter((outcome) => !isNoPromise(outcome))
  const marked = outcomes.filter((outcome) => held.has(outcome))
  if (marked.length === 0) return 'none'
  if (marked.length === outcomes.length) return 'all'
  for (const outcome of marked) {
    const assignment = t.assignmentExpression('=', t.identifier(variable), { ...outcome } as t.Expression)
    // In place, since the node's holder is not known here.
    for (const key of Object.keys(outcome)) delete outcome[key as keyof t.Node]
    Object.assign(outcome, assignment)
  }
  return 'some'
}
