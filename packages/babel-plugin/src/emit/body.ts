import type { NodePath } from '@babel/core'
import template from '@babel/template'
import * as t from '@babel/types'
import { inContext } from './context'
import type { Emitter } from './emitter'
import { markHeld } from './held'
import { fitForBlock } from './hoisting'
import { assign, type ReturnRewrite, rewriteReturns } from './returns'

type Build = (parts: object) => t.Statement[]

const templates = new Map<string, Build>()

/** `arguments` is only used in branches that a site which is off never takes, so engines need not create it. */
function templateFor(ending: string, variables: string, receiver: string): Build {
  const endsLater = ending === ASYNC || ending === GENERATOR
  const text = `
    var CALL = SITE.skips(THIS${endsLater ? ', true' : ''}) ? SITE.idle : SITE.enter(THIS, arguments), ${variables};
    try {
      BODY
    } catch (ERROR) {
      throw CALL.fail(ERROR, THIS, arguments);
    } ${ending}`.replaceAll('THIS', receiver)
  if (!templates.has(text)) templates.set(text, template.statements(text) as Build)
  return templates.get(text)!
}

const PLAIN = {
  none: 'return CALL.wants(RESULT) ? CALL.exit(RESULT, THIS, arguments) : RESULT;',
  all: 'return CALL.wants(RESULT) ? CALL.exit(RESULT, THIS, arguments, RESULT) : RESULT;',
  some: 'return CALL.wants(RESULT) ? CALL.exit(RESULT, THIS, arguments, HELD) : RESULT;',
}
const ASYNC = 'return CALL.settle(RESULT, THIS, arguments);'
const SETTER = 'CALL.done();'
// A generator that is closed runs only `finally` blocks.
const GENERATOR = 'finally { CALL.done(RESULT); }'

const AWAITED = template.expression('CALL.awaited(RETURNED, VALUE => RESULT = VALUE)')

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
  /** Where the function stands. */
  path: NodePath
  /** Such a function has no instance, whatever its `this` is. */
  isPlainFunction?: boolean
}

/** Gives a copy of a function whose body reports to each of the sites. */
export function instrument<Fn extends BlockFunction>(fn: Fn, hooks: Hooks, emitter: Emitter): Fn {
  const { sites, main = 0, path, isPlainFunction = false } = hooks
  const localsOf =
    (index: number) =>
    (hint: string): string =>
      emitter.localName(index > 0 ? `${hint}Inner` : hint)
  let statements = fn.body.body
  const isPlain = !fn.async && !fn.generator && !('kind' in fn && fn.kind === 'set')
  const held = isPlain ? markHeld(statements, emitter.held, emitter.localName('held')) : 'none'

  // A generator's body runs in the context of whoever resumes it.
  if (emitter.callTree && !fn.generator) {
    const run = (): t.Expression => emitter.runtime('weaveRun', path)
    statements = inContext(
      fn,
      hooks.name,
      statements,
      localsOf(main)('call'),
      run,
      isPlainFunction && emitter.mayBeSloppy,
    )
  }
  for (let index = sites.length - 1; index >= 0; index--) {
    const ending = fn.generator ? GENERATOR : fn.async ? ASYNC : isPlain ? PLAIN[held] : SETTER
    const build = templateFor(
      ending,
      held === 'some' ? 'RESULT, HELD' : 'RESULT',
      isPlainFunction ? 'void 0' : 'this',
    )
    const more = { SITE: sites[index], ...(held === 'some' && { HELD: emitter.localName('held') }) }
    statements = build({ ...rewriteBody(fn, statements, localsOf(index)), ...more })
  }
  // New nodes get new scopes. The old ones would still list what has moved into the `try` block.
  return { ...fn, body: { ...fn.body, body: statements } }
}

/** The body with its returns rewritten, and the names that it uses, as the parts of a template. */
function rewriteBody(fn: t.Function, statements: t.Statement[], local: (hint: string) => string): object {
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
  return { CALL: call, RESULT: result, BODY: body, ERROR: local('error') }
}
