// What the user has left out: by a comment, or by a `@NoLog()` that an earlier run of the plugin has turned into a mark.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { IGNORE, IGNORE_CLASS } from '../names'
import { contains } from '../syntax/walk'
import { directivesOf } from './off-limits'

const hasComment = (node: t.Node): boolean =>
  !!node.leadingComments?.some(({ value }) => value.trim() === IGNORE)

const hasDirective = (node: t.Node): boolean =>
  directivesOf(node).some((text) => text === IGNORE || text === IGNORE_CLASS)

/** A compiler that lowers an async function or a generator moves its body into another function, which it hands on. */
function handsOnTo(node: t.Node, isMarked: (node: t.Node) => boolean): boolean {
  if (!t.isFunction(node)) return false
  const [first, ...others] = t.isBlockStatement(node.body) ? node.body.body : [t.returnStatement(node.body)]
  if (others.length > 0 || !t.isReturnStatement(first) || !t.isCallExpression(first.argument)) return false
  return contains(first, isMarked)
}

/** Whether a method, or the function in a field, has a mark. */
export function isMarkedMember(member: t.Node, isMarked = hasDirective): boolean {
  const node = (member as t.ClassProperty).value ?? member
  return (
    isMarked(node) ||
    handsOnTo(node, isMarked) ||
    (node !== member && t.isCallExpression(node) && contains(node, isMarked))
  )
}

/** Whether a class has one: in a member, or where it has no function, before its parent. Format 4 left a comment. */
export function isMarkedClass({ body, superClass }: t.Class): boolean {
  const isClassMark = (node: t.Node): boolean => directivesOf(node).includes(IGNORE_CLASS)
  return (
    hasComment(body) ||
    body.body.some((member) => isMarkedMember(member, isClassMark)) ||
    (!!superClass && contains(superClass, (node) => t.isStringLiteral(node, { value: IGNORE_CLASS })))
  )
}

/** `function open() { return _open.apply(this, arguments) }`, which ES5 has beside the lowered body. */
function forwardsToMarked({ node, scope }: NodePath): boolean {
  const [first] = t.isFunction(node) && t.isBlockStatement(node.body) ? node.body.body : []
  const callee = t.isReturnStatement(first) && t.isCallExpression(first.argument) && first.argument.callee
  if (!callee || !t.isMemberExpression(callee) || !t.isIdentifier(callee.property, { name: 'apply' }))
    return false
  const target = t.isIdentifier(callee.object) && scope.getBinding(callee.object.name)?.path.node
  return !!target && contains(target, hasDirective)
}

/** Whether a function has a mark, or stands in something that has. */
export const isMarkedFunction = (path: NodePath): boolean =>
  !!path.find(({ node }) => hasComment(node) || hasDirective(node) || handsOnTo(node, hasDirective)) ||
  forwardsToMarked(path)
