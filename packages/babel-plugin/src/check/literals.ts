import * as t from '@babel/types'
import { keyName, stringOf, unwrap } from '../syntax/nodes'

/** What the compiler can tell of a value from its source. */
export type Literal =
  | { type: 'unknown' | 'function' | 'regexp' }
  | { type: 'primitive'; value: unknown }
  | { type: 'object'; node: t.ObjectExpression }
  | { type: 'array'; node: t.ArrayExpression }

const CONSTANTS = new Map<string, unknown>([
  ['undefined', undefined],
  ['Infinity', Infinity],
  ['NaN', NaN],
])

/** Reads an expression as far as it is a literal. */
export function literalOf(expression: t.Node): Literal {
  const node = unwrap(expression)
  const primitive = (value: unknown): Literal => ({ type: 'primitive', value })
  if (t.isObjectExpression(node)) return { type: 'object', node }
  if (t.isArrayExpression(node)) return { type: 'array', node }
  if (t.isFunction(node)) return { type: 'function' }
  if (t.isRegExpLiteral(node)) return { type: 'regexp' }
  if (t.isNullLiteral(node)) return primitive(null)
  if (t.isBooleanLiteral(node) || t.isNumericLiteral(node)) return primitive(node.value)
  if (t.isIdentifier(node) && CONSTANTS.has(node.name)) return primitive(CONSTANTS.get(node.name))
  if (t.isUnaryExpression(node, { operator: '-' }) && t.isNumericLiteral(node.argument))
    return primitive(-node.argument.value)
  return stringOf(node) === undefined ? { type: 'unknown' } : primitive(stringOf(node))
}

/** What a property of an object literal holds. A getter can give anything. */
export const propertyLiteral = (property: t.ObjectMember): Literal =>
  t.isObjectProperty(property)
    ? literalOf(property.value)
    : { type: property.kind === 'method' ? 'function' : 'unknown' }

/** What a key of a config is sure to hold: `undefined` where it is absent, and unknown after a spread. */
export function literalAt(config: t.Node | undefined, key: string): Literal {
  const absent: Literal = { type: 'primitive', value: undefined }
  const whole = config ? literalOf(config) : absent
  if (whole.type !== 'object') return whole
  for (const property of [...whole.node.properties].reverse()) {
    if (t.isSpreadElement(property) || keyName(property) === undefined) return { type: 'unknown' }
    if (keyName(property) === key) return propertyLiteral(property)
  }
  return absent
}
