import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { checkOnlyArgs } from '../check/arguments'
import { literalOf, propertyLiteral } from '../check/literals'
import type { Use } from '../find/decorators'
import { isMarkedClass } from '../find/marks'
import { isHoisted, isInClaimedFunction, isSentAsSource, mockAround } from '../find/off-limits'
import { isReactCode } from '../find/react'
import { constructorOf, keyName } from '../syntax/nodes'
import { canBeLookedUp, firstToRunOf, isInertClass } from './definition'
import { isHoistedUse } from './function'
import { displayName, inferName } from './names'
import { planMembers } from './members'
import { constructorParams } from './params'
import { isStripped, planSite } from './site'
import type { ClassPlan, PlanContext } from './types'

/** Whether a property of `@LogClass`'s config is `methods`. */
export const isMethodsKey = (property: t.Node): property is t.ObjectMember =>
  t.isObjectMember(property) && keyName(property) === 'methods'

function methodsOf(use: Use | undefined): unknown {
  const config = use?.args[0] && literalOf(use.args[0])
  const property = config?.type === 'object' && config.node.properties.find(isMethodsKey)
  const literal = property && propertyLiteral(property)
  return literal && literal.type === 'primitive' ? literal.value : undefined
}

/** Whether a config says more than what to log and at which level: `redact`, say, which subclasses inherit. */
function saysMore(use: Use | undefined): boolean {
  const config = use?.args[0] && literalOf(use.args[0])
  const isLevelKey = (property: t.Node): boolean =>
    t.isObjectMember(property) && keyName(property) === 'level'
  return (
    config?.type !== 'object' ||
    !config.node.properties.every((each) => isMethodsKey(each) || isLevelKey(each))
  )
}

/** Works out what to emit for a class, or nothing where it is not logged. It does not change the tree. */
export function planClass(path: NodePath<t.Class>, context: PlanContext): ClassPlan | undefined {
  const { node } = path
  const { options, found } = context
  if (options.strip === true || path.find((each) => !!(each.node as t.ClassDeclaration).declare))
    return undefined

  const [given] = found.uses.get(node) ?? []
  const use = given?.name === 'LogClass' ? given : undefined
  const isAuto =
    context.auto.classes &&
    given?.name !== 'NoLog' &&
    !isMarkedClass(node) &&
    !isHoisted(path) &&
    mockAround(path) !== 'vitest' &&
    !isSentAsSource(path) &&
    !isInClaimedFunction(path) &&
    !isReactCode(path)
  const members = planMembers(path, use, methodsOf(use) ?? (isAuto ? 'auto' : 'decorated'), context)
  const logsConstruction = (!!use || isAuto) && !isStripped(use, undefined, options)
  const hasLayer = logsConstruction || (!!use && (members.length > 0 || !!node.superClass || saysMore(use)))
  if (!hasLayer && members.length === 0) return undefined
  if (isHoistedUse(path, context)) return undefined

  const params = constructorParams(path, context)
  // The layer of a subclass also serves the members that it inherits, which are out of sight.
  if (!node.superClass && !(node as t.ClassDeclaration).abstract)
    checkOnlyArgs(
      use,
      [params ?? [], ...members.map(({ sites }) => sites[0].params ?? [])],
      context.diagnostics,
    )

  // Only the constructor refers to the site that holds the layer. Without it, a bundler would drop that site alone.
  const keepsItsLayer = !hasLayer || logsConstruction
  const inferredName = node.id ? undefined : inferName(path)
  const at = constructorOf(node)?.key ?? node.id ?? node.body
  return {
    path,
    name: node.id?.name ?? displayName(path, inferredName),
    inferredName,
    file: options.locations ? context.file : undefined,
    params,
    site: hasLayer ? planSite(use, params, at, node, context) : undefined,
    logsConstruction,
    members,
    firstToRun: firstToRunOf(node),
    isDroppable:
      keepsItsLayer && (t.isClassExpression(node) ? isInertClass(path, found) : canBeLookedUp(path, found)),
  }
}
