import * as t from '@babel/types'
import { contains, eachChildOfStatement, holdsStatements } from '../syntax/walk'
import { named, placed } from './naming'

/** How the `return` statements of one body are rewritten. */
export interface ReturnRewrite {
  /** The variable that takes the returned value. */
  result: string
  /** The variable in which a `finally` block keeps the value that is on its way out. */
  pending: string
  /** What stands in place of `return value`. `isLast` says that nothing follows it in the body. */
  replace(value: t.Expression | undefined, isLast: boolean): t.Statement[]
}

const hasReturn = (node: t.Node): boolean => contains(node, t.isReturnStatement, eachChildOfStatement)

/** `variable = value`, which must not give the value its name. */
export const assign = (variable: string, value: t.Expression): t.Expression =>
  t.assignmentExpression('=', t.identifier(variable), named(value, undefined))

/** Rewrites a body's returns, so that the result variable holds what the function finally returns. */
export function rewriteReturns(
  body: t.Statement[],
  { result, pending, replace }: ReturnRewrite,
): t.Statement[] {
  const last = body.at(-1)
  // A `finally` block can call off a return, by `break` or by a throw that is caught. Its value must not linger.
  const mayLinger = body.some((statement) =>
    contains(statement, (node) => t.isTryStatement(node) && hasReturn(node), eachChildOfStatement),
  )
  const forget = (): t.Statement[] =>
    mayLinger ? [t.expressionStatement(assign(result, t.buildUndefinedNode()))] : []

  function rewrite(node: t.Node): t.Node[] {
    if (t.isReturnStatement(node)) {
      const statements = [
        ...(node.argument ? [] : forget()),
        ...replace(node.argument ?? undefined, node === last),
      ]
      // Coverage counts one statement where the source had one.
      const first = t.inheritsComments(placed(statements[0] ?? t.emptyStatement(), node), node)
      return [first, ...statements.slice(1)]
    }
    if (!holdsStatements(node)) return [node]

    const finalizer = t.isTryStatement(node) && node.finalizer && hasReturn(node.finalizer) && node.finalizer
    const children = node as unknown as Record<string, t.Node | t.Node[] | null | undefined>
    for (const key of t.VISITOR_KEYS[node.type]) {
      const child = children[key]
      if (child) children[key] = Array.isArray(child) ? child.flatMap(rewrite) : asOne(rewrite(child))
    }
    // If that block's own return is called off, the return that led into the block goes on.
    if (finalizer) {
      finalizer.body = [
        t.variableDeclaration('const', [t.variableDeclarator(t.identifier(pending), t.identifier(result))]),
        ...finalizer.body,
        t.expressionStatement(assign(result, t.identifier(pending))),
      ]
    }
    return [node]
  }

  return [...(body.flatMap(rewrite) as t.Statement[]), ...(t.isReturnStatement(last) ? [] : forget())]
}

const asOne = (nodes: t.Node[]): t.Node =>
  nodes.length === 1 ? nodes[0] : t.blockStatement(nodes as t.Statement[])
