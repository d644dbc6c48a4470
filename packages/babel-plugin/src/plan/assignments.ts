import * as t from '@babel/types'
import { type Field, keyName, unwrap } from '../syntax/nodes'
import { eachChild } from '../syntax/walk'

const STORING_OPERATORS = new Set(['=', '||=', '&&=', '??='])

/** Every `this.key = value` and `variable.key = value` in a class's own code. */
export function propertyAssignments(
  node: t.Node,
  found: t.AssignmentExpression[] = [],
): t.AssignmentExpression[] {
  if (t.isAssignmentExpression(node) && STORING_OPERATORS.has(node.operator)) {
    const target = unwrap(node.left)
    const object = t.isMemberExpression(target) && unwrap(target.object)
    if (object && (t.isThisExpression(object) || t.isIdentifier(object))) found.push(node)
  }
  eachChild(node, (child) => propertyAssignments(child, found))
  return found
}

/** The `this.key` of one of those assignments. */
export const targetOf = (assignment: t.AssignmentExpression): t.MemberExpression =>
  unwrap(assignment.left) as t.MemberExpression

/** Whether one of those assignments may store a new function in a field. */
export function assignsField(assignment: t.AssignmentExpression, field: Field): boolean {
  const target = targetOf(assignment)
  const name = keyName(field)
  const isSameKey =
    name === undefined
      ? target.computed && t.isNodesEquivalent(target.property, field.key)
      : keyName(target) === name
  // `this.x = this.x.bind(this)` still runs the function that is logged already.
  const value = unwrap(assignment.right)
  const callee = t.isCallExpression(value) && t.isMemberExpression(value.callee) && value.callee
  return isSameKey && !(callee && keyName(callee) === 'bind' && t.isNodesEquivalent(callee.object, target))
}
