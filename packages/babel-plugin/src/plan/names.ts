import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { isField, isTransparent, keyName } from '../syntax/nodes'
import type { InferredName } from './types'

const NAMING_OPERATORS = new Set(['=', '||=', '&&=', '??='])

/** The outermost node that stands for the same value: the class with any parentheses and assertions. */
export const asValue = (path: NodePath): NodePath =>
  isTransparent(path.parent) ? asValue(path.parentPath!) : path

/** The `name` that the language would give a class or a function where it stands. */
export function inferName(path: NodePath): InferredName {
  const { parent, key } = asValue(path)
  if (t.isExportDefaultDeclaration(parent)) return 'default'
  if (t.isVariableDeclarator(parent) && t.isIdentifier(parent.id)) return parent.id.name
  if (
    t.isAssignmentPattern(parent) ||
    (t.isAssignmentExpression(parent) && NAMING_OPERATORS.has(parent.operator))
  ) {
    return t.isIdentifier(parent.left) && !parent.left.extra?.parenthesized ? parent.left.name : undefined
  }
  if (key !== 'value' || !(t.isObjectProperty(parent) || isField(parent))) return undefined
  const name = keyName(parent)
  // `{ __proto__: value }` sets the prototype, and names nothing.
  if (name === '__proto__' && t.isObjectProperty(parent, { computed: false })) return undefined
  return name ?? { computedBy: parent }
}

/** What lines call a class or a function that has no name of its own. */
export function displayName(path: NodePath, inferred: InferredName): string {
  if (typeof inferred === 'string') return inferred
  const { parent } = asValue(path)
  return (
    (t.isAssignmentExpression(parent) && t.isMemberExpression(parent.left) && keyName(parent.left)) ||
    'anonymous'
  )
}
