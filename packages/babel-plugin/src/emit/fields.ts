import * as t from '@babel/types'
import { targetOf } from '../plan/assignments'
import type { MemberPlan } from '../plan/types'
import { type Field, isFunctionLiteral, unwrap } from '../syntax/nodes'
import { needsToStayArrow, withVariables } from './arrows'
import { type Hooks, instrument } from './body'
import type { Emitter } from './emitter'
import { pure, wrapIfSet } from './guards'
import { loggedLiteral } from './literal'
import { named, placed } from './naming'

const isGenerator = (node: t.Node): node is t.FunctionExpression =>
  t.isFunctionExpression(node, { generator: true })

/** Logs the function that a field holds: in place where it is written out, and through a wrapper otherwise. */
export function emitField({ node, name, assignments }: MemberPlan, hooks: Hooks, emitter: Emitter): void {
  const { sites, path } = hooks
  const wrap = (
    helper: 'weaveField' | 'weaveAssigned',
    owner: t.Expression,
    value: t.Expression,
  ): t.Expression =>
    sites.reduceRight(
      (inner, site) => wrapIfSet(site, emitter.runtime(helper, path), t.cloneNode(owner, true, true), inner),
      value,
    )

  for (const assignment of assignments) {
    const value = unwrap(assignment.right)
    // A wrapper would see a generator return at once.
    assignment.right = isGenerator(value)
      ? instrument(value, hooks, emitter)
      : wrap('weaveAssigned', unwrap(targetOf(assignment).object) as t.Expression, assignment.right)
  }

  const field = node as Field
  if (!field.value) return
  const value = unwrap(field.value)
  const functionName =
    name ?? t.optionalMemberExpression(t.identifier(sites[0]), t.identifier('name'), false, true)
  // If the first value were stored again later, only a wrapper would be recognised as logged already.
  const isInPlace = isGenerator(value) || (isFunctionLiteral(value) && assignments.length === 0)
  if (isInPlace && t.isFunctionExpression(value)) {
    field.value = loggedLiteral(value, functionName, hooks, emitter)
  } else if (isInPlace && t.isArrowFunctionExpression(value) && !needsToStayArrow(value)) {
    const self = emitter.localName('this')
    const method = loggedLiteral(value, functionName, hooks, emitter)
    const made = withVariables([[self, t.thisExpression()]], method)
    field.value = placed(field.static ? pure(made) : made, field.value)
  } else {
    field.value = placed(
      wrap('weaveField', t.thisExpression(), named(field.value, functionName)),
      field.value,
    )
  }
}
