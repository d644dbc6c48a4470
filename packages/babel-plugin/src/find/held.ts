// A promise that the program can reach another way must be returned as it is. This finds where one may be returned.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { outcomesOf } from '../syntax/nodes'
import type { Binding } from './bindings'

type Scope = NodePath['scope']

/** The values that a local variable is given. A pattern or a loop gives it a part of something else. */
function valuesOf({ path, constantViolations }: Binding): (t.Node | 'part')[] {
  return [path, ...constantViolations].flatMap(({ node, parentPath }): (t.Node | 'part')[] => {
    if (t.isForXStatement(node) || (parentPath?.key === 'left' && t.isVariableDeclarator(node)))
      return ['part']
    if (t.isVariableDeclarator(node))
      return t.isIdentifier(node.id) ? (node.init ? [node.init] : []) : ['part']
    if (t.isAssignmentExpression(node)) return t.isIdentifier(node.left) ? [node.right] : ['part']
    return []
  })
}

function isHeld(node: t.Node, scope: Scope, seen: Set<Binding>): boolean {
  if (t.isMemberExpression(node) || t.isOptionalMemberExpression(node) || t.isAssignmentExpression(node))
    return true
  if (!t.isIdentifier(node) || node.name === 'undefined') return false
  const binding = scope.getBinding(node.name)
  const isLocal = binding && binding.scope.getFunctionParent() === scope.getFunctionParent()
  if (!isLocal || binding.referencePaths.some((reference) => reference.node !== node)) return true
  if (seen.has(binding)) return false
  seen.add(binding)
  return valuesOf(binding).some(
    (value) => value === 'part' || outcomesOf(value).some((outcome) => isHeld(outcome, scope, seen)),
  )
}

/** Of the expressions whose value a `return` may give, those that the program keeps elsewhere too. */
export const heldOutcomes = (returned: t.Node, scope: Scope): t.Node[] =>
  outcomesOf(returned).filter((outcome) => isHeld(outcome, scope, new Set()))
