import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { checkOnlyArgs } from '../check/arguments'
import type { Use } from '../find/decorators'
import { isMarkedMember } from '../find/marks'
import { hasClaimingDirective } from '../find/off-limits'
import {
  type Field,
  isField,
  isFunctionLiteral,
  isMethod,
  isPrivate,
  keyName,
  type Method,
  unwrap,
} from '../syntax/nodes'
import { assignmentsIn } from './assignments'
import type { Param } from './param-names'
import { describeParams, fieldParams } from './params'
import { overloadsOf } from './signatures'
import { isStripped, planSite } from './site'
import type { MemberPlan, PlanContext } from './types'

/** Whether `methods: 'all'` takes a member. */
function isAmongAll(node: Method | Field, takesPrivate: boolean): boolean {
  if ((isPrivate(node) && !takesPrivate) || node.type === 'ClassAccessorProperty') return false
  if (isMethod(node)) return node.kind === 'method' && !hasClaimingDirective(node)
  return !!node.value && isFunctionLiteral(unwrap(node.value)) && !hasClaimingDirective(unwrap(node.value))
}

function methodParams(node: Method, owner: t.Class, context: PlanContext): Param[] {
  const params = describeParams(node, overloadsOf(node, owner), context)
  // What a setter is given is stored under the setter's name, so that name can make it a secret.
  const name = node.kind === 'set' && keyName(node)?.replace('#', '')
  return name
    ? params.map((param) => ({ ...param, aliases: [...param.aliases, { name, isRest: false }] }))
    : params
}

/** Plans the logged members of a class. Where `methods` is `'all'` or `'auto'`, those without a decorator too. */
export function planMembers(
  path: NodePath<t.Class>,
  classUse: Use | undefined,
  methods: unknown,
  context: PlanContext,
): MemberPlan[] {
  const takesPrivate = methods === 'auto' && context.auto.functions === 'all'
  let assignmentsOf: ReturnType<typeof assignmentsIn> | undefined

  return path.node.body.body.flatMap((node): MemberPlan[] => {
    if (!isMethod(node) && !isField(node)) return []
    const given = context.found.uses.get(node)
    const uses = (
      given ??
      (methods !== 'decorated' && isAmongAll(node, takesPrivate) && !isMarkedMember(node) ? [undefined] : [])
    ).filter((use) => use?.name !== 'NoLog' && !isStripped(use, classUse, context.options))
    if (uses.length === 0) return []

    let assignments: t.AssignmentExpression[] = []
    if (given && isField(node)) {
      assignments = (assignmentsOf ??= assignmentsIn(path.node.body))(node)
      if (!node.value && assignments.length === 0) {
        context.diagnostics.warn(
          given[0].node,
          `@${given[0].name} is on a field that the class never assigns, so it will log nothing. ` +
            'Give the field a value, or assign it in the constructor.',
        )
        return []
      }
    }
    const params = isMethod(node)
      ? methodParams(node, path.node, context)
      : fieldParams(
          [...(node.value ? [node.value] : []), ...assignments.map(({ right }) => right)],
          node,
          path,
          context,
        )
    for (const use of uses) checkOnlyArgs(use, [params], context.diagnostics)
    const sites = uses.map((use) =>
      planSite(use, params, node.key, path.node, context, !use && methods === 'auto'),
    )
    return [{ node, name: keyName(node), sites, assignments }]
  })
}
