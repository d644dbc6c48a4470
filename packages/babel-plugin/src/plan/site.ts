import * as t from '@babel/types'
import { literalAt, literalOf, propertyLiteral } from '../check/literals'
import type { Use } from '../find/decorators'
import { isLevel, LEVELS } from '../names'
import type { Options } from '../options'
import { keyName } from '../syntax/nodes'
import { readsVariable } from '../syntax/walk'
import type { Param } from './param-names'
import type { PlanContext, SitePlan } from './types'

/** The keys under which a config holds an object or array that the runtime reads from. */
const NESTED_KEYS = new Set(['include', 'args', 'classInstance', 'limits', 'redact', 'onlyArgs'])

/** Whether nothing else can refer to a config or to a part of it, so that it never changes. */
function isSealed(node: t.Node): boolean {
  const literal = literalOf(node)
  if (literal.type !== 'object') return literal.type !== 'unknown'
  return literal.node.properties.every((property) => {
    if (t.isSpreadElement(property)) return false
    if (t.isObjectMethod(property)) return propertyLiteral(property).type === 'function'
    const key = keyName(property)
    return key !== undefined && (!NESTED_KEYS.has(key) || isSealed(property.value))
  })
}

/** Plans the site of one decorator, or of an implied one. `at` is where events say that it stands. */
export function planSite(
  use: Use | undefined,
  params: Param[] | undefined,
  at: t.Node,
  owner: t.Class | undefined,
  { options, isCovered }: PlanContext,
  isAuto = !use,
): SitePlan {
  const args = use?.args ?? []
  const className = owner?.id?.name
  return {
    use,
    params,
    line: options.locations ? at.loc?.start.line : undefined,
    isAuto,
    isCovered: isCovered && !isAuto,
    isLive: args.length > 0 && !isSealed(args[0]),
    isLate: className !== undefined && args.some((argument) => readsVariable(argument, className)),
  }
}

/** Whether `strip` takes a site: by its own literal level or, where it sets none, by its class's. */
export function isStripped(use: Use | undefined, classUse: Use | undefined, { strip }: Options): boolean {
  if (typeof strip === 'boolean') return strip
  const isStartEnd = use?.name === 'LogStartEnd'
  let level = literalAt(use?.args[isStartEnd ? 1 : 0], 'level')
  if (!isStartEnd && level.type === 'primitive' && level.value === undefined)
    level = literalAt(classUse?.args[0], 'level')
  return (
    level.type === 'primitive' && isLevel(level.value) && LEVELS.indexOf(level.value) <= LEVELS.indexOf(strip)
  )
}
