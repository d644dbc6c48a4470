// An arrow has no `arguments`, so it cannot tell `f()` from `f(undefined)`, and a rest parameter would change its
// `length`. A method has them and, like an arrow, no `prototype`. So an arrow becomes a method. That is called
// `function`, so that its text reads as `function(db, mailer) {…}`: injectors find its parameters there, and it can be
// sent elsewhere as text.
import template from '@babel/template'
import * as t from '@babel/types'
import { contains, eachChildWithSameThis } from '../syntax/walk'
import { type Name, placed, pluck } from './naming'

// The program may have a variable called `Object`.
const RENAMED = template.expression('({}).constructor.defineProperty(METHOD, "name", { value: NAME })')
const RENAMED_BY_KEY = template.expression('({ [KEY]() {} })[KEY].name')

/** Whether an arrow needs more of its surroundings than `this`, and so has to stay an arrow. */
export const needsToStayArrow = (arrow: t.Node): boolean =>
  contains(
    arrow,
    (node) =>
      t.isSuper(node) ||
      (t.isMetaProperty(node) && node.meta.name === 'new') ||
      (t.isIdentifier(node) && (node.name === 'eval' || node.name === 'arguments')),
    eachChildWithSameThis,
  )

const isJsxThis = (node: t.Node): node is t.JSXMemberExpression & { object: t.JSXIdentifier } =>
  t.isJSXMemberExpression(node) && t.isJSXIdentifier(node.object, { name: 'this' })

/** Whether an arrow uses the `this` of its surroundings. */
export const usesThis = (arrow: t.Node): boolean =>
  contains(arrow, (node) => t.isThisExpression(node) || isJsxThis(node), eachChildWithSameThis)

function replaceThis(node: t.Node, name: string): void {
  if (t.isThisExpression(node)) Object.assign(node, { type: 'Identifier', name })
  else if (isJsxThis(node)) node.object.name = name
  else eachChildWithSameThis(node, (child) => replaceThis(child, name))
}

/** The arrow as a method that `rewrite` has been given, in which the variable `self` stands for `this`. */
export function arrowAsMethod(
  arrow: t.ArrowFunctionExpression,
  name: Name,
  self: string,
  rewrite: (method: t.ObjectMethod) => t.ObjectMethod,
): t.Expression {
  const { body, params, async, returnType, typeParameters } = arrow
  const block = t.isBlockStatement(body)
    ? body
    : placed(t.blockStatement([placed(t.returnStatement(body), body)]), body)
  const method = pluck('function', (key, computed) => {
    const bare = t.objectMethod('method', placed(key, arrow), params, block, computed, false, async)
    const rewritten = rewrite(placed({ ...bare, returnType, typeParameters }, arrow))
    for (const part of [...rewritten.params, rewritten.body]) replaceThis(part, self)
    return rewritten
  })
  return RENAMED({
    METHOD: method,
    NAME: typeof name === 'string' ? t.stringLiteral(name) : RENAMED_BY_KEY({ KEY: name }),
  })
}

/** `((a, b) => value)(first, second)`, which gives each evaluation variables of its own. */
export const withVariables = (
  variables: [name: string, value: t.Expression][],
  value: t.Expression,
): t.Expression =>
  t.callExpression(
    t.arrowFunctionExpression(
      variables.map(([name]) => t.identifier(name)),
      value,
    ),
    variables.map(([, given]) => given),
  )
