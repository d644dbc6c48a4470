// Rewrites the body of a logged function. It stands by itself: sent elsewhere as text, it finds no site and runs unlogged.
import type { NodePath } from '@babel/core'
import template from '@babel/template'
import * as t from '@babel/types'
import { contextual } from './context'
import type { Emitter } from './emitter'
import { markHeld } from './held'
import { fitForBlock } from './hoisting'
import { assign, type ReturnRewrite, rewriteReturns } from './returns'

// `arguments` is only used in branches that a site which is off never takes, so engines need not create it.
// The `try` is for a body that finds no site. esbuild would minify a `typeof` test into a slow comparison of strings.
const BEGIN = template.statement(`
  try {
    if (SITE) CALL = SITE.skips(THIS, ENDS_LATER) ? SITE.idle : SITE.enter(THIS, ARGS, MAKER);
  } catch {}`)

const PLAIN = template.statements(`
  var CALL = false, RESULT;
  BEGIN
  try {
    BODY
  } catch (ERROR) {
    throw CALL ? CALL.fail(ERROR, THIS, ARGS) : ERROR;
  }
  return CALL && CALL.wants(RESULT) ? CALL.exit(RESULT, THIS, ARGS, HELD) : RESULT;`)

const ASYNC = template.statements(`
  var CALL = false, RESULT;
  BEGIN
  try {
    BODY
  } catch (ERROR) {
    throw CALL ? CALL.fail(ERROR, THIS, ARGS) : ERROR;
  }
  return CALL ? CALL.settle(RESULT, THIS, ARGS) : RESULT;`)

const SETTER = template.statements(`
  var CALL = false, RESULT;
  BEGIN
  try {
    BODY
  } catch (ERROR) {
    throw CALL ? CALL.fail(ERROR, THIS, ARGS) : ERROR;
  }
  CALL && CALL.done();`)

// A generator that is closed runs only `finally` blocks.
const GENERATOR = template.statements(`
  var CALL = false, RESULT;
  BEGIN
  try {
    BODY
  } catch (ERROR) {
    throw CALL ? CALL.fail(ERROR, THIS, ARGS) : ERROR;
  } finally {
    CALL && CALL.done(RESULT);
  }`)

const AWAITED = template.expression(
  '(CALL || { awaited: VALUE => VALUE }).awaited(RETURNED, VALUE => RESULT = VALUE)',
)
const COPY_ARGS = template.statement('var ARGS = [].slice.call(arguments);')
const KEEP_FRAME = template.statement('var MAKER = CALL.frame;')

/** A function with a block for its body. */
export type BlockFunction = t.Function & { body: t.BlockStatement }

/** What a body reports to. */
export interface Hooks {
  /** The variables of its sites, the outermost first. */
  sites: string[]
  /** Of two, the one that counts as the call: that of `@Log`. */
  main?: number
  /** Absent where the key is computed. */
  name: string | undefined
  /** Where the function stands, and the member or function as the source has it. */
  path: NodePath
  source: t.Node
  /** Such a function has no instance, whatever its `this` is. */
  isPlainFunction?: boolean
  /** For a callback under `callTree`: the variable with the frame of the call that has made it. */
  maker?: string
}

/** In sloppy code, `arguments` follows a parameter that is assigned to. A line has what the caller passed. */
const assignsAliasedParam = (path: NodePath): boolean =>
  path.isFunction() &&
  !path.isInStrictMode() &&
  path.node.params.some(
    (param) => t.isIdentifier(param) && path.scope.getOwnBinding(param.name)?.constant === false,
  )

/** Gives a copy of a function whose body reports to each of the sites. */
export function instrument<Fn extends BlockFunction>(fn: Fn, hooks: Hooks, emitter: Emitter): Fn {
  const { sites, main = 0, maker, isPlainFunction } = hooks
  const localsOf =
    (index: number) =>
    (hint: string): string =>
      emitter.localName(index > 0 ? `${hint}Inner` : hint)
  const isSetter = 'kind' in fn && fn.kind === 'set'
  const shape = fn.generator ? GENERATOR : fn.async ? ASYNC : isSetter ? SETTER : PLAIN
  const heldName = emitter.localName('held')
  const held = shape === PLAIN ? markHeld(fn.body.body, emitter.held, heldName) : 'none'
  const receiver = (): t.Expression => (isPlainFunction ? t.buildUndefinedNode() : t.thisExpression())
  const copy = assignsAliasedParam(hooks.path) ? emitter.localName('args') : undefined
  const args = (): t.Expression => t.identifier(copy ?? 'arguments')

  // A generator's body runs in the context of whoever resumes it.
  const hasContext = emitter.callTree && !fn.generator
  const innermostResult = localsOf(sites.length - 1)('result')
  const context = hasContext ? contextual(fn, hooks, localsOf(main), innermostResult, emitter) : {}
  const ownFrame = emitter.makers.get(hooks.source)

  let statements = context.body ?? fn.body.body
  for (let index = sites.length - 1; index >= 0; index--) {
    const local = localsOf(index)
    const isInnermost = index === sites.length - 1
    const body = rewriteBody(fn, statements, local)
    if (isInnermost && ownFrame) body.unshift(KEEP_FRAME({ MAKER: ownFrame, CALL: localsOf(main)('call') }))
    statements = shape({
      BEGIN: BEGIN({
        CALL: local('call'),
        SITE: sites[index],
        THIS: receiver(),
        ARGS: args(),
        ENDS_LATER: fn.async || fn.generator ? t.booleanLiteral(true) : null,
        MAKER: maker ?? null,
      }),
      CALL: local('call'),
      RESULT: local('result'),
      ERROR: local('error'),
      THIS: receiver(),
      ARGS: args(),
      BODY: [],
      ...(shape === PLAIN && { HELD: { none: null, all: local('result'), some: heldName }[held] }),
    })
    const [declaration, , attempt] = statements as [t.VariableDeclaration, unknown, t.TryStatement]
    // A template spreads a list into a call, which a very long body would overflow.
    attempt.block.body = body
    if (held === 'some') declaration.declarations.push(t.variableDeclarator(t.identifier(heldName)))
    if (isInnermost && context.finalizer) attempt.finalizer = t.blockStatement([context.finalizer])
  }
  if (copy) statements.unshift(COPY_ARGS({ ARGS: copy }))
  // New nodes get new scopes. The old ones would still list what has moved into the `try` block.
  return { ...fn, body: { ...fn.body, body: statements } }
}

/** The body with its returns rewritten. */
function rewriteBody(
  fn: t.Function,
  statements: t.Statement[],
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
  return needsLabel ? [t.labeledStatement(t.identifier(label), t.blockStatement(rewritten))] : rewritten
}
