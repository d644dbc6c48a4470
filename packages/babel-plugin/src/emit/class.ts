import * as t from '@babel/types'
import type { Found } from '../find/decorators'
import type { ClassPlan } from '../plan/types'
import { isField, isMethod, keyName } from '../syntax/nodes'
import { type Hooks, instrument } from './body'
import { emitConstructor } from './constructor'
import { emitDefinition } from './definition'
import type { Emitter } from './emitter'
import { emitField } from './fields'
import { passThrough } from './guards'
import { markIgnored } from './marks'
import { named, placed } from './naming'
import { Sites } from './sites'

/** Takes our decorators off their targets, and leaves everyone else's. */
export function stripDecorators({ uses }: Found, leavesMarks: boolean): void {
  for (const [target, ours] of uses) {
    const node = target as t.ClassMethod
    const others = node.decorators!.filter((decorator) => !ours.some((use) => use.node === decorator))
    // Other plugins take even an empty list for a sign of decorators.
    node.decorators = others.length > 0 ? others : undefined
    if (leavesMarks && ours.some(({ name }) => name === 'NoLog')) markIgnored(target)
  }
}

/** Static initialisers can construct the class and call its methods, so the first of them binds it. */
function bindEarly(member: t.Node, sites: Sites): void {
  const bind = sites.bind(t.thisExpression())
  if (t.isStaticBlock(member)) {
    member.body.unshift(t.expressionStatement(bind))
  } else if (isField(member)) {
    member.value = placed(t.sequenceExpression([bind, named(member.value!, keyName(member))]), member.value!)
  }
}

/** Rewrites one class by its plan. The classes inside it must have had their turn. */
export function emitClass(plan: ClassPlan, emitter: Emitter): void {
  const { node } = plan.path
  const sites = new Sites(plan, emitter)
  const constructSite = plan.site && sites.construct(plan.site)
  const members = plan.members.map((member) => ({ member, hooks: sites.member(member) }))

  for (const { member, hooks } of members) {
    if (member.name !== undefined) continue
    const keyed = member.node as t.ClassMethod
    keyed.key = hooks.sites.reduce((key, name) => passThrough(name, 'key', key), keyed.key as t.Expression)
  }
  // Fields first, since the assignments to them stand in the bodies of methods.
  for (const { member, hooks } of members) if (isField(member.node)) emitField(member, hooks, emitter)
  const hooksOf = new Map<t.Node, Hooks>(members.map(({ member, hooks }) => [member.node, hooks]))
  node.body.body = node.body.body.map((member) =>
    isMethod(member) && hooksOf.has(member) ? instrument(member, hooksOf.get(member)!, emitter) : member,
  )

  if (constructSite && plan.logsConstruction) emitConstructor(plan.path, constructSite, emitter)
  if (plan.firstToRun) bindEarly(plan.firstToRun, sites)
  emitDefinition(plan, sites, emitter)
}
