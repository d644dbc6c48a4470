// An anonymous function or class takes its `name` from where it stands. Code that moves one has to keep that name.
import * as t from '@babel/types'
import { isAnonymous } from '../syntax/nodes'

/** A name known now, or the expression that gives it at run time. */
export type Name = string | t.Expression

/** `{ name: … }.name`, where `makeMember` fills in the one member. */
export function pluck(
  name: Name,
  makeMember: (key: t.Expression, computed: boolean) => t.ObjectMember,
): t.Expression {
  // Only a computed `__proto__` makes a property.
  const isWord = typeof name === 'string' && t.isValidIdentifier(name, false) && name !== '__proto__'
  const key = (): t.Expression =>
    typeof name !== 'string' ? t.cloneNode(name) : isWord ? t.identifier(name) : t.stringLiteral(name)
  const member = makeMember(key(), typeof name !== 'string' || name === '__proto__')
  return t.memberExpression(t.objectExpression([member]), key(), !isWord)
}

/** An expression that has this name wherever it is put. With no name, it stays nameless. */
export function named(value: t.Expression, name: Name | undefined): t.Expression {
  if (!isAnonymous(value)) return value
  if (name === undefined) return t.sequenceExpression([t.numericLiteral(0), value])
  return pluck(name, (key, computed) => t.objectProperty(key, value, computed))
}

/** Gives a generated node the place of the one that it replaces, for source maps and coverage. */
export function placed<Node extends t.Node>(node: Node, original: t.Node): Node {
  node.loc = original.loc
  return node
}
