import * as t from '@babel/types'

/** A function written out in an expression. */
export type FunctionLiteral = t.ArrowFunctionExpression | t.FunctionExpression

/** A class member that holds a value. */
export type Field = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty

/** A class member with a body. */
export type Method = t.ClassMethod | t.ClassPrivateMethod

const TRANSPARENT = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TypeCastExpression',
])

/** Whether a node is parentheses or a type assertion, which leave nothing behind at run time. */
export const isTransparent = (node: t.Node): boolean => TRANSPARENT.has(node.type)

/** An expression without the parentheses and type assertions around it. */
export function unwrap(node: t.Node): t.Node {
  return isTransparent(node) ? unwrap((node as t.TSAsExpression).expression) : node
}

/** Whether a node is an arrow or a function expression. */
export const isFunctionLiteral = (node: t.Node): node is FunctionLiteral =>
  node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression'

/** Whether a member holds a value. */
export const isField = (node: t.Node): node is Field =>
  node.type === 'ClassProperty' ||
  node.type === 'ClassPrivateProperty' ||
  node.type === 'ClassAccessorProperty'

/** Whether a member has a body. */
export const isMethod = (node: t.Node): node is Method =>
  node.type === 'ClassMethod' || node.type === 'ClassPrivateMethod'

/** A class's own constructor, if it has one. */
export const constructorOf = (node: t.Class): t.ClassMethod | undefined =>
  node.body.body.find((member): member is t.ClassMethod => t.isClassMethod(member, { kind: 'constructor' }))

/** Whether an expression would take its `name` from whatever it is assigned to. */
export function isAnonymous(expression: t.Node): boolean {
  const node = unwrap(expression)
  return t.isArrowFunctionExpression(node) || ((t.isFunctionExpression(node) || t.isClass(node)) && !node.id)
}

/** The text of a string literal, or of a template with nothing to fill in. */
export function stringOf(node: t.Node | null | undefined): string | undefined {
  if (t.isTemplateLiteral(node) && node.expressions.length === 0)
    return node.quasis[0].value.cooked ?? undefined
  return t.isStringLiteral(node) ? node.value : undefined
}

/** The name of a member, a property or an accessed property, unless it is only known at run time. */
export function keyName(node: Field | Method | t.ObjectMember | t.MemberExpression): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.key
  if (t.isPrivateName(key)) return `#${key.id.name}`
  if (t.isNumericLiteral(key)) return String(key.value)
  if (t.isBigIntLiteral(key)) return String(BigInt(key.value))
  return t.isIdentifier(key) && !('computed' in node && node.computed) ? key.name : stringOf(key)
}

/** `post`, of `router.post` and of `post`. */
export function lastName(expression: t.Node): string | undefined {
  const node = unwrap(expression)
  return t.isMemberExpression(node) ? keyName(node) : t.isIdentifier(node) ? node.name : undefined
}

/** Whether `keyName` gives the name of a `#private` member, as opposed to a string that looks like one. */
export const isPrivate = (node: Field | Method): boolean => t.isPrivateName(node.key)

/** The expressions whose value an expression may have: each branch of `a ? b : c` and of `a ?? b`. */
export function outcomesOf(expression: t.Node): t.Node[] {
  const outcomes: t.Node[] = []
  for (const pending = [expression]; pending.length > 0;) {
    const node = unwrap(pending.pop()!)
    if (t.isConditionalExpression(node)) pending.push(node.consequent, node.alternate)
    else if (t.isSequenceExpression(node)) pending.push(node.expressions.at(-1)!)
    // The left of `&&` is given only where it is falsy.
    else if (t.isLogicalExpression(node))
      pending.push(node.right, ...(node.operator === '&&' ? [] : [node.left]))
    else outcomes.push(node)
  }
  return outcomes
}
