// What defining a class does, which decides when its sites learn of it, and whether a bundler may drop them.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import type { Found } from '../find/decorators'
import { isAnonymous, isField, isFunctionLiteral, keyName, unwrap } from '../syntax/nodes'
import { contains, readsVariable } from '../syntax/walk'

/** Whether some code of a class can get hold of that class. */
const reachesClass = (code: t.Node, { id }: t.Class): boolean =>
  contains(code, (node) => t.isThisExpression(node) || t.isSuper(node) || t.isJSXIdentifier(node)) ||
  (!!id && readsVariable(code, id.name))

/** The first static member that may construct the class, or call its methods, while it is being defined. */
export const firstToRunOf = (owner: t.Class): t.Node | undefined =>
  owner.body.body.find((member) => {
    if (!isField(member)) return t.isStaticBlock(member) && reachesClass(member, owner)
    const value = member.static && member.value && unwrap(member.value)
    if (!value || isFunctionLiteral(value) || !reachesClass(value, owner)) return false
    // Such a class could not be moved without losing its name.
    return !(isAnonymous(value) && keyName(member) === undefined)
  })

/** Whether evaluating an expression does nothing but give its value. */
export function isInert(expression: t.Node | null | undefined): boolean {
  const node = expression && unwrap(expression)
  if (t.isTemplateLiteral(node)) return node.expressions.length === 0
  if (t.isArrayExpression(node)) return node.elements.every(isInert)
  if (t.isObjectExpression(node))
    return node.properties.every((each) => !('computed' in each && each.computed) && isInert(each))
  if (t.isObjectProperty(node)) return isInert(node.value)
  return !node || t.isLiteral(node) || t.isIdentifier(node) || t.isFunction(node)
}

const hasForeignDecorator = (node: t.Node, { uses }: Found): boolean =>
  ((node as t.Class).decorators?.length ?? 0) > (uses.get(node)?.length ?? 0)

/**
 * Whether the runtime can look a class up when it needs it, and need not be handed it: one that is declared at the top
 * of its file, and that nothing else gets hold of first.
 */
export function canBeLookedUp(path: NodePath<t.Class>, found: Found): boolean {
  const { node, parentPath } = path
  const isAtTop =
    parentPath.isProgram() || (parentPath.isExportDeclaration() && t.isProgram(parentPath.parent))
  if (!t.isClassDeclaration(node) || !node.id || !isAtTop) return false
  return (
    !!parentPath.scope.getBinding(node.id.name)?.constant &&
    ![node, ...node.body.body].some((each) => hasForeignDecorator(each, found)) &&
    !firstToRunOf(node)
  )
}

/** Whether defining a class, with the arguments of our decorators, does nothing but give the class. */
export function isInertClass({ node }: NodePath<t.Class>, found: Found): boolean {
  const isInertMember = (member: t.Node): boolean =>
    !t.isStaticBlock(member) &&
    !('computed' in member && member.computed) &&
    (!isField(member) || !member.static || isInert(member.value))
  const isInertlyDecorated = (target: t.Node): boolean =>
    !hasForeignDecorator(target, found) &&
    (found.uses.get(target) ?? []).every(({ args }) => args.every(isInert))
  return (
    isInert(node.superClass) &&
    node.body.body.every(isInertMember) &&
    [node, ...node.body.body].every(isInertlyDecorated)
  )
}
