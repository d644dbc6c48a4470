// Rewrites a function that is written out in an expression.
import * as t from '@babel/types'
import { isRepeatable } from '../plan/rerun'
import type { FunctionLiteral } from '../syntax/nodes'
import { arrowAsMethod } from './arrows'
import { type BlockFunction, type Hooks, instrument } from './body'
import type { Emitter } from './emitter'
import { type Name, named } from './naming'

/**
 * The function with its body rewritten, under the name that it had. In an arrow, the variable `_this` then stands for
 * `this`. `first` is a statement to put ahead of the body.
 */
export function loggedLiteral(
  fn: FunctionLiteral,
  name: Name | undefined,
  given: Hooks,
  emitter: Emitter,
  first?: t.Statement,
): t.Expression {
  // Under `callTree`, one that has no way to find itself gets a variable for that.
  const itself =
    emitter.callTree &&
    !given.rerun &&
    given.sites.length === 1 &&
    isRepeatable(fn) &&
    emitter.localName('itself')
  const hooks = { ...given, rerun: itself ? { variable: itself } : given.rerun }
  function rewrite<Fn extends BlockFunction>(bare: Fn): Fn {
    const rewritten = instrument(bare, { ...hooks, isArrow: t.isArrowFunctionExpression(fn) }, emitter)
    if (first) rewritten.body.body.unshift(first)
    return rewritten
  }
  const value = t.isFunctionExpression(fn)
    ? rewrite(fn)
    : arrowAsMethod(fn, name ?? '', emitter.localName('this'), rewrite)
  if (!itself) return value
  const stored = t.assignmentExpression('=', t.identifier(itself), named(value, name))
  return t.callExpression(t.arrowFunctionExpression([t.identifier(itself)], stored), [])
}
