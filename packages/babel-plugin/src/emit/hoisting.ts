import * as t from '@babel/types'
import { eachChildOfStatement } from '../syntax/walk'

/** The names that `var` declares in a body. Sloppy code hoists the functions in its blocks likewise. */
export function hoistedNames(body: t.Statement[], withFunctions = false): Set<string> {
  const names = new Set<string>()
  function collect(node: t.Node): void {
    if (t.isVariableDeclaration(node, { kind: 'var' }))
      for (const name of Object.keys(t.getBindingIdentifiers(node))) names.add(name)
    if (withFunctions && t.isFunctionDeclaration(node) && node.id) names.add(node.id.name)
    eachChildOfStatement(node, collect)
  }
  body.forEach(collect)
  return names
}

/**
 * Makes a function's body fit to stand in a block. At the top of a function, a function declaration may share
 * its name with another or with a `var`. In a block it may not, so there it becomes a `var` that is set first.
 */
export function fitForBlock(body: t.Statement[]): t.Statement[] {
  const functions = body.filter((statement) => t.isFunctionDeclaration(statement))
  if (functions.length === 0) return body

  const shared = hoistedNames(body)
  const seen = new Set<string>()
  for (const { id } of functions) (seen.has(id!.name) ? shared : seen).add(id!.name)

  const clashing = functions.filter(({ id }) => shared.has(id!.name))
  const asVariables = clashing.map((declaration) =>
    t.variableDeclaration('var', [
      t.variableDeclarator(declaration.id!, { ...declaration, type: 'FunctionExpression', id: null }),
    ]),
  )
  return [
    ...asVariables,
    ...body.filter((statement) => !clashing.includes(statement as t.FunctionDeclaration)),
  ]
}
