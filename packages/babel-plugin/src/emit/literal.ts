// Rewrites a function that is written out in an expression.
import * as t from '@babel/types'
import type { FunctionLiteral } from '../syntax/nodes'
import { arrowAsMethod } from './arrows'
import { type BlockFunction, type Hooks, instrument } from './body'
import type { Emitter } from './emitter'
import type { Name } from './naming'

/**
 * The function with its body rewritten, under the name that it had. In an arrow, the variable `_this` then stands for
 * `this`. `first` is a statement to put ahead of the body.
 */
export function loggedLiteral(
  fn: FunctionLiteral,
  name: Name | undefined,
  hooks: Hooks,
  emitter: Emitter,
  first?: t.Statement,
): t.Expression {
  function rewrite<Fn extends BlockFunction>(bare: Fn): Fn {
    const rewritten = instrument(bare, hooks, emitter)
    if (first) rewritten.body.body.unshift(first)
    return rewritten
  }
  return t.isFunctionExpression(fn)
    ? rewrite(fn)
    : arrowAsMethod(fn, name ?? '', emitter.localName('this'), rewrite)
}
