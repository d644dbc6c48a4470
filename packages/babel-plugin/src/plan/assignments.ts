import * as t from '@babel/types'
import { type Field, keyName, unwrap } from '../syntax/nodes'
import { eachChild } from '../syntax/walk'

const STORING_OPERATORS = new Set(['=', '||=', '&&=', '??='])

/** Every `this.key = value` and `variable.key = value` in a class's own code. */
function propertyAssignments(node: t.Node, found: t.AssignmentExpression[]): t.AssignmentExpression[] {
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

/** `this.x = this.x.bind(this)` still runs the function that is logged already. */
function onlyBinds(assignment: t.AssignmentExpression): boolean {
  const value = unwrap(assignment.right)
  const callee = t.isCallExpression(value) && t.isMemberExpression(value.callee) && value.callee
  return !!callee && keyName(callee) === 'bind' && t.isNodesEquivalent(callee.object, targetOf(assignment))
}

/** Gives what finds the assignments in a class that may store a new function in a field. */
export function assignmentsIn(body: t.ClassBody): (field: Field) => t.AssignmentExpression[] {
  const byName = new Map<string | undefined, t.AssignmentExpression[]>()
  for (const assignment of propertyAssignments(body, [])) {
    if (onlyBinds(assignment)) continue
    const name = keyName(targetOf(assignment))
    if (!byName.has(name)) byName.set(name, [])
    byName.get(name)!.push(assignment)
  }
  return (field) => {
    const name = keyName(field)
    return (byName.get(name) ?? []).filter(
      (assignment) => name !== undefined || t.isNodesEquivalent(targetOf(assignment).property, field.key),
    )
  }
}
