// The forms that let a bundler drop generated code, and let that code run where the runtime is out of reach: under a
// mock, or in a function that has been sent elsewhere as text. There each site is `undefined`.
import template from '@babel/template'
import * as t from '@babel/types'

const IF_THERE = template.expression('(() => { try { return VALUE; } catch {} })()')

/** Tells a bundler that it may drop a call whose result nothing uses. It keeps arguments that have effects. */
export const pure = <Call extends t.Expression>(call: Call): Call =>
  t.addComment(call, 'leading', '#__PURE__')

/** A value that comes from the runtime, or `undefined`. */
export const ifRuntimeIsThere = (VALUE: t.Expression): t.Expression => IF_THERE({ VALUE })

/** `variable && value` */
export const ifSet = (variable: string, value: t.Expression): t.Expression =>
  t.logicalExpression('&&', t.identifier(variable), value)

/** `object.method(...args)` */
export const callMethod = (object: t.Expression, method: string, args: t.Expression[]): t.Expression =>
  t.callExpression(t.memberExpression(object, t.identifier(method)), args)

/** A function that gives back the last of its parameters. */
export const givingLast = (...params: string[]): t.Expression =>
  t.arrowFunctionExpression(
    params.map((name) => t.identifier(name)),
    t.identifier(params.at(-1)!),
  )

/** `(site || { key: value => value }).key(value)`, for a method that gives its argument back. */
export function passThrough(variable: string, method: string, value: t.Expression): t.Expression {
  const standIn = t.objectExpression([t.objectProperty(t.identifier(method), givingLast('value'))])
  return callMethod(t.logicalExpression('||', t.identifier(variable), standIn), method, [value])
}

/** `(site ? wrap : (site, owner, value) => value)(site, owner, value)` */
export const wrapIfSet = (
  site: string,
  wrap: t.Expression,
  owner: t.Expression,
  value: t.Expression,
): t.Expression =>
  t.callExpression(t.conditionalExpression(t.identifier(site), wrap, givingLast('site', 'owner', 'value')), [
    t.identifier(site),
    owner,
    value,
  ])
