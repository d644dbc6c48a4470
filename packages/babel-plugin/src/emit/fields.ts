import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { targetOf } from '../plan/assignments'
import type { MemberPlan } from '../plan/types'
import { type Field, isFunctionLiteral, unwrap } from '../syntax/nodes'
import { contains, eachChildWithSameThis } from '../syntax/walk'
import { instrument } from './body'
import type { Emitter } from './emitter'
import { type Name, named, placed, pluck } from './naming'

/** Whether an arrow needs more of its surroundings than `this`, and so has to stay an arrow. */
const needsToStayArrow = (arrow: t.Node): boolean =>
  contains(arrow, (node) => t.isSuper(node) || t.isIdentifier(node, { name: 'eval' }), eachChildWithSameThis)

function replaceThis(node: t.Node, name: string): void {
  if (t.isThisExpression(node)) Object.assign(node, { type: 'Identifier', name })
  else if (t.isJSXMemberExpression(node) && t.isJSXIdentifier(node.object, { name: 'this' }))
    node.object.name = name
  else eachChildWithSameThis(node, (child) => replaceThis(child, name))
}

/**
 * An arrow has no `arguments`, so it cannot tell `f()` from `f(undefined)`, and a rest parameter would change its
 * `length`. A method has them and, like an arrow, no `prototype`: `(_this => ({ name() {…} }).name)(this)`.
 */
function arrowAsMethod(
  arrow: t.ArrowFunctionExpression,
  name: Name,
  sites: string[],
  emitter: Emitter,
): t.Expression {
  const self = emitter.localName('this')
  const { body, params, async, returnType, typeParameters } = arrow
  const block = t.isBlockStatement(body)
    ? body
    : placed(t.blockStatement([placed(t.returnStatement(body), body)]), body)
  const plucked = pluck(name, (key, computed) => {
    const bare = t.objectMethod('method', placed(key, arrow), params, block, computed, false, async)
    const method = instrument(placed({ ...bare, returnType, typeParameters }, arrow), sites, emitter)
    for (const part of [...method.params, method.body]) replaceThis(part, self)
    return method
  })
  return t.callExpression(t.arrowFunctionExpression([t.identifier(self)], plucked), [t.thisExpression()])
}

const isGenerator = (node: t.Node): node is t.FunctionExpression =>
  t.isFunctionExpression(node, { generator: true })

/** Logs the function that a field holds: in place where it is written out, and through a wrapper otherwise. */
export function emitField(
  { node, name, assignments }: MemberPlan,
  sites: string[],
  path: NodePath,
  emitter: Emitter,
): void {
  const wrap = (
    helper: 'weaveField' | 'weaveAssigned',
    owner: t.Expression,
    value: t.Expression,
  ): t.Expression =>
    sites.reduceRight(
      (inner, site) =>
        t.callExpression(emitter.runtime(helper, path), [
          t.identifier(site),
          t.cloneNode(owner, true, true),
          inner,
        ]),
      value,
    )

  for (const assignment of assignments) {
    const value = unwrap(assignment.right)
    // A wrapper would see a generator return at once.
    assignment.right = isGenerator(value)
      ? instrument(value, sites, emitter)
      : wrap('weaveAssigned', unwrap(targetOf(assignment).object) as t.Expression, assignment.right)
  }

  const field = node as Field
  if (!field.value) return
  const value = unwrap(field.value)
  const functionName = name ?? t.memberExpression(t.identifier(sites[0]), t.identifier('name'))
  // If the first value were stored again later, only a wrapper would be recognised as logged already.
  const isInPlace = isGenerator(value) || (isFunctionLiteral(value) && assignments.length === 0)
  if (isInPlace && t.isFunctionExpression(value)) {
    field.value = instrument(value, sites, emitter)
  } else if (isInPlace && t.isArrowFunctionExpression(value) && !needsToStayArrow(value)) {
    field.value = placed(arrowAsMethod(value, functionName, sites, emitter), field.value)
  } else {
    field.value = placed(
      wrap('weaveField', t.thisExpression(), named(field.value, functionName)),
      field.value,
    )
  }
}
