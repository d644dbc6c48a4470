// Under `callTree`, a sink may ask to run a body, as in a span. A function that can be called again from inside itself
// needs no frame for that. This finds where a second call would be the same as the first.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { isPrivate, type Method } from '../syntax/nodes'
import { contains, eachChildWithSameThis } from '../syntax/walk'
import { asValue } from './names'
import type { Rerun } from './types'

const isConstant = (node: t.Node): boolean =>
  (t.isLiteral(node) && !(t.isTemplateLiteral(node) && node.expressions.length > 0)) ||
  t.isIdentifier(node) ||
  (t.isUnaryExpression(node, { operator: '-' }) && t.isNumericLiteral(node.argument)) ||
  (t.isArrayExpression(node) && node.elements.length === 0) ||
  (t.isObjectExpression(node) && node.properties.length === 0)

/** A pattern would run its getters twice, and a default its calls. */
const isQuiet = (param: t.Node): boolean =>
  t.isIdentifier(param) ||
  (t.isRestElement(param) && t.isIdentifier(param.argument)) ||
  (t.isAssignmentPattern(param) && t.isIdentifier(param.left) && isConstant(param.right))

/** Whether a second call of a function would be the same as the first. */
export const isRepeatable = (fn: t.Function): boolean =>
  !fn.async &&
  !fn.generator &&
  fn.params.every(isQuiet) &&
  !contains(fn.body, (node) => t.isMetaProperty(node) && node.meta.name === 'new', eachChildWithSameThis)

/** Of a method. Someone else's decorator may put a wrapper in its place, which must not run twice. */
export function rerunOfMethod(
  method: Method,
  owner: t.Class,
  ours: Map<t.Node, unknown[]>,
): Rerun | undefined {
  const hasForeign = (node: Method | t.Class): boolean =>
    (node.decorators?.length ?? 0) > (ours.get(node)?.length ?? 0)
  if (isPrivate(method) || hasForeign(method) || hasForeign(owner) || !isRepeatable(method)) return undefined
  return { slot: method.kind === 'get' || method.kind === 'set' ? method.kind : 'value' }
}

/** Of a plain function that has a name. Its path may be that of the `logged` around it. */
export function rerunOfFunction(path: NodePath, fn: t.Function): Rerun | undefined {
  const { parent } = asValue(path)
  const ownName = t.isFunctionDeclaration(fn) || t.isFunctionExpression(fn) ? fn.id : undefined
  const id = ownName ?? (t.isVariableDeclarator(parent) && parent.id)
  if (!id || !t.isIdentifier(id) || !isRepeatable(fn)) return undefined
  const binding = path.scope.getBinding(id.name)
  // A `var` in a loop holds a later function by then.
  const isFixed = binding?.constant && binding.identifier === id && binding.kind !== 'var'
  const isShadowed = [...fn.params, fn.body].some((part) =>
    contains(
      part,
      (node) => (node === part || t.isDeclaration(node)) && id.name in t.getBindingIdentifiers(node),
    ),
  )
  return isFixed && !isShadowed ? { variable: id.name } : undefined
}
