// Under `callTree`, a body moves into an arrow, which its call runs. An arrow keeps `this`, `arguments`, `super` and
// `new.target` as they were.
import * as t from '@babel/types'
import { contains, eachChildOfStatement, eachChildWithSameThis } from '../syntax/walk'
import { named } from './naming'

/** The names that `var` declares, and functions in blocks, which sloppy code hoists likewise. */
function collectHoisted(node: t.Node, names: Set<string>): void {
  if (t.isVariableDeclaration(node, { kind: 'var' }))
    for (const name of Object.keys(t.getBindingIdentifiers(node))) names.add(name)
  if (t.isFunctionDeclaration(node) && node.id) names.add(node.id.name)
  eachChildOfStatement(node, (child) => collectHoisted(child, names))
}

/** The parameters that the body declares again. In the arrow they would start out undefined, so it takes them too. */
function repeatedParams({ params }: t.Function, body: t.Statement[]): string[] {
  const hoisted = new Set<string>()
  for (const statement of body) collectHoisted(statement, hoisted)
  return params
    .flatMap((param) => Object.keys(t.getBindingIdentifiers(param)))
    .filter((name) => hoisted.has(name))
}

const readsArguments = (body: t.Statement[]): boolean =>
  body.some((statement) =>
    contains(statement, (node) => t.isIdentifier(node, { name: 'arguments' }), eachChildWithSameThis),
  )

/** `return run(call, () => { body })`. The arrow gets the function's name, for stack traces. */
export function inContext(
  fn: t.Function,
  name: string | undefined,
  body: t.Statement[],
  call: string,
  run: () => t.Expression,
  mayBeSloppy: boolean,
): t.Statement[] {
  const repeated = repeatedParams(fn, body)
  // In sloppy code `arguments[0]` follows the first parameter, and would not follow the arrow's.
  if (mayBeSloppy && repeated.length > 0 && readsArguments(body)) return body
  const names = (): t.Identifier[] => repeated.map((each) => t.identifier(each))
  const arrow = t.arrowFunctionExpression(names(), t.blockStatement(body), fn.async)
  // A stack trace has a frame for this call, and the source map has to lead it to the function.
  const callee = { ...run(), loc: fn.loc && { ...fn.loc, end: fn.loc.start } } as t.Expression
  const ran = t.callExpression(callee, [t.identifier(call), named(arrow, name), ...names()])
  return [t.returnStatement(fn.async ? t.awaitExpression(ran) : ran)]
}
