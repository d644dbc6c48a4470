import * as t from '@babel/types'
import type { Found, Use } from '../find/decorators'
import { isField, isFunctionLiteral, isMethod, unwrap } from '../syntax/nodes'
import { contains } from '../syntax/walk'
import { checkArguments } from './arguments'
import type { Diagnostics } from './diagnostics'

function misplacement(target: t.Node, { name }: Use): string | undefined {
  if (name === 'logged')
    return 'is no decorator: it takes a plain function, as in logged(() => {}). Use @Log() here.'
  if (t.isClass(target)) {
    if (target.type === 'ClassDeclaration' && target.declare)
      return 'cannot go on a declared class, which has no code. Remove it.'
    if (name === 'LogClass' || name === 'NoLog') return undefined
    return "goes on a member, not on a class. Move it to a method, or use @LogClass({ methods: 'all' })."
  }
  if (t.isObjectMember(target))
    return 'works in classes only, not in object literals. Remove it, or make the object a class.'
  if (t.isTSDeclareMethod(target)) return 'needs a body. Move it to the implementation of the method.'
  if (!isMethod(target) && !isField(target))
    return 'cannot go on a parameter. Move it to the method, or the class.'
  if (name === 'LogClass') return 'goes on a class, not on a member. Use @Log() here.'
  if (name === 'NoLog' || isMethod(target)) return undefined
  if ('abstract' in target && target.abstract)
    return 'cannot go on an abstract field. Move it to the field in the subclass.'
  if (target.value && t.isClass(unwrap(target.value)))
    return 'cannot go on a field that holds a class. Put @LogClass() on that class.'
  return undefined
}

/** Refuses a decorator that stands in the wrong place, twice, or with wrong arguments. */
export function checkPlacement({ uses, classes, calls }: Found, diagnostics: Diagnostics): void {
  for (const use of calls) checkCall(use, diagnostics)
  for (const { node } of classes) checkPrivateNames(node, uses, diagnostics)
  for (const [target, list] of uses) {
    for (const [index, use] of list.entries()) {
      const fail = (problem: string): Error => diagnostics.error(use.node, `@${use.name} ${problem}`)
      const problem = misplacement(target, use)
      if (problem) throw fail(problem)

      for (const earlier of list.slice(0, index)) {
        if (earlier.name === use.name) throw fail('is given twice. Merge the two into one.')
        if (earlier.name === 'NoLog' || use.name === 'NoLog')
          throw fail(`contradicts @${earlier.name}. Remove one of them.`)
      }
      checkArguments(use, diagnostics)
    }
  }
}

function checkCall(use: Use, diagnostics: Diagnostics): void {
  const [given] = (use.node as t.CallExpression).arguments
  if (!given || !isFunctionLiteral(unwrap(given))) {
    throw diagnostics.error(
      given ?? use.node,
      'logged() needs the function written out in place, as in logged((id) => …). Wrap the function where it is defined.',
    )
  }
  checkArguments(use, diagnostics)
}

function checkPrivateNames({ body }: t.Class, uses: Found['uses'], diagnostics: Diagnostics): void {
  const isOwnPrivateName = (node: t.Node): boolean =>
    t.isPrivateName(node) &&
    body.body.some((member) => 'key' in member && t.isNodesEquivalent(member.key, node))
  for (const use of body.body.flatMap((member) => uses.get(member) ?? [])) {
    if (!use.args.some((argument) => contains(argument, isOwnPrivateName))) continue
    throw diagnostics.error(
      use.node,
      `the arguments of @${use.name} are evaluated outside the class, where its #private names are out of reach. ` +
        'Use a public member or a variable.',
    )
  }
}
