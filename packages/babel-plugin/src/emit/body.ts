import template from '@babel/template'
import * as t from '@babel/types'
import type { Emitter } from './emitter'
import { fitForBlock } from './hoisting'
import { assign, type ReturnRewrite, rewriteReturns } from './returns'

const logged = (ending: string): ((parts: object) => t.Statement[]) =>
  template.statements(`
    var CALL = SITE.isIdle ? SITE.idle : SITE.enter(this, arguments), RESULT;
    try {
      BODY
    } catch (ERROR) {
      throw CALL.fail(ERROR, this, arguments);
    } ${ending}
  `) as (parts: object) => t.Statement[]

// `arguments` is only used in branches that a site which is off never takes, so engines need not create it.
const PLAIN = logged('return CALL.wants(RESULT) ? CALL.exit(RESULT, this, arguments) : RESULT;')
const ASYNC = logged('return CALL.settle(RESULT, this, arguments);')
const SETTER = logged('CALL.done();')
// A generator that is closed runs only `finally` blocks.
const GENERATOR = logged('finally { CALL.done(RESULT); }')

const AWAITED = template.expression('CALL.awaited(RETURNED, VALUE => RESULT = VALUE)')

/** A function with a block for its body. */
export type BlockFunction = t.Function & { body: t.BlockStatement }

/** Gives a copy of a function whose body reports to each of the sites, the first of them outermost. */
export function instrument<Fn extends BlockFunction>(fn: Fn, sites: string[], emitter: Emitter): Fn {
  let statements = fn.body.body
  for (let index = sites.length - 1; index >= 0; index--) {
    const local = (hint: string): string => emitter.localName(index > 0 ? `${hint}Inner` : hint)
    statements = instrumentBody(fn, statements, sites[index], local)
  }
  // New nodes get new scopes. The old ones would still list what has moved into the `try` block.
  return { ...fn, body: { ...fn.body, body: statements } }
}

function instrumentBody(
  fn: t.Function,
  statements: t.Statement[],
  site: string,
  local: (hint: string) => string,
): t.Statement[] {
  const [call, result, label] = [local('call'), local('result'), local('body')]
  let needsLabel = false

  // The result is logged outside the function's own `try` and `finally` blocks, which can still change it.
  const breakOut: ReturnRewrite['replace'] = (value, isLast) => {
    needsLabel ||= !isLast
    return [
      ...(value ? [t.expressionStatement(assign(result, value))] : []),
      ...(isLast ? [] : [t.breakStatement(t.identifier(label))]),
    ]
  }
  // A generator's returns stay where they are: in an async one they await, within the function's own `try`.
  const record: ReturnRewrite['replace'] = (returned) => {
    if (!returned) return [t.returnStatement()]
    return [
      t.returnStatement(
        fn.async
          ? AWAITED({ CALL: call, RETURNED: returned, RESULT: result, VALUE: local('value') })
          : assign(result, returned),
      ),
    ]
  }

  const replace = fn.generator ? record : breakOut
  const rewritten = rewriteReturns(fitForBlock(statements), { result, pending: local('pending'), replace })
  const body = needsLabel ? [t.labeledStatement(t.identifier(label), t.blockStatement(rewritten))] : rewritten
  const isSetter = 'kind' in fn && fn.kind === 'set'
  const build = fn.generator ? GENERATOR : fn.async ? ASYNC : isSetter ? SETTER : PLAIN
  return build({ CALL: call, RESULT: result, SITE: site, BODY: body, ERROR: local('error') })
}
