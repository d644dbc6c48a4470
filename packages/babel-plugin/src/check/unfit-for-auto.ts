// The files that `auto` must leave alone, although its globs take them.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import type { Found } from '../find/decorators'
import { isScript } from '../find/module-kind'
import { isDecoratorName } from '../names'
import { lastName } from '../syntax/nodes'
import { literalAt } from './literals'
import { valueUses } from './value-uses'

/** Where a file is unfit, and the warning for it. */
export type Unfit = [at: t.Node, message: string]

const SKIPPED = 'auto skips this file, since it would print what'

/** What tsc, SWC, esbuild, Oxc and Babel turn decorators into. */
const HELPER = /(?:_decorate|_decorateClass|_decorateElement|esDecorate|_apply_?[dD]ec\w{0,20})\b/

/** The first mention of one of our decorators in a compiler's output, wherever it is imported from. */
function compiledDecorator(program: t.Program, code: string, { consumed, uses }: Found): t.Node | undefined {
  if (uses.size > 0 || !HELPER.test(code)) return undefined
  let found: t.Node | undefined
  t.traverseFast(program, (node) => {
    const name = lastName(node)
    if (name !== 'logged' && isDecoratorName(name) && !consumed.has(node)) found ??= node
  })
  return found
}

/** A decorator that hides something and looks like ours, but comes from a module that is not listed. */
function unlistedDecorator({ classes, uses }: Found): t.Node | undefined {
  function hides({ expression }: t.Decorator): boolean {
    const call = t.isCallExpression(expression) ? expression : undefined
    const name = lastName(call?.callee ?? expression)
    const isSet = (key: string): boolean => /object|array/.test(literalAt(call?.arguments[0], key).type)
    const isConfigured = t.isObjectExpression(call?.arguments[0]) && ['include', 'redact'].some(isSet)
    return name === 'NoLog' || ((name === 'Log' || name === 'LogClass') && isConfigured)
  }
  return classes
    .flatMap(({ node }) => [node, ...node.body.body])
    .flatMap((target) =>
      ((target as t.ClassMethod).decorators ?? []).filter(
        (each) => !uses.get(target)?.some(({ node }) => node === each),
      ),
    )
    .find(hides)
}

/** Says why `auto` may not take a file. `scriptsAreGlobal` where the host does not make a module of every file. */
export function unfitForAuto(
  program: NodePath<t.Program>,
  code: string,
  found: Found,
  scriptsAreGlobal: boolean,
): Unfit | undefined {
  const compiled = compiledDecorator(program.node, code, found)
  if (compiled) {
    const mend =
      'Another compiler has had it first. Put logweave ahead of that one, so that it gets the source.'
    return [compiled, `${SKIPPED} its decorators hide. ${mend}`]
  }
  const asValue = valueUses(found).find(({ name }) => name !== 'logged')
  if (asValue)
    return [
      asValue.node,
      `${SKIPPED} this ${asValue.name} hides. Write it as a decorator on the class or member.`,
    ]
  const unlisted = unlistedDecorator(found)
  if (unlisted)
    return [
      unlisted,
      `${SKIPPED} this decorator hides. If it is logweave's, add its module to "importSources".`,
    ]
  if (!scriptsAreGlobal || !isScript(program)) return undefined
  const mend = 'Add `export {}` to have it logged, or list it in "auto.exclude".'
  return [
    program.node,
    `auto skips this file, since logging would turn a global script into a module. ${mend}`,
  ]
}
