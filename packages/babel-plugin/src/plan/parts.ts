// Which parts of the runtime a config needs.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { CLASS_CONFIG, type Rule } from '../check/config-rules'
import { type Literal, literalOf, propertyLiteral } from '../check/literals'
import type { Use } from '../find/decorators'
import type { SourceFile } from '../find/file'
import { callOf } from '../find/runtime-imports'
import type { PartName } from '../names'
import { keyName } from '../syntax/nodes'
import type { SitePlan } from './types'

/** The properties of an object literal with their keys, unless a spread or a computed key hides some. */
function entriesOf(literal: Literal): [key: string, value: Literal][] | undefined {
  if (literal.type !== 'object') return undefined
  const entries = literal.node.properties.flatMap((property): [string, Literal][] => {
    const key = t.isSpreadElement(property) ? undefined : keyName(property)
    return key === undefined ? [] : [[key, propertyLiteral(property as t.ObjectMember)]]
  })
  return entries.length === literal.node.properties.length ? entries : undefined
}

/** Whether the compiler has checked all of a value, so that the runtime need not. */
function isChecked(literal: Literal): boolean {
  if (literal.type === 'array')
    return literal.node.elements.every((item) => !!item && isChecked(literalOf(item)))
  if (literal.type === 'object') return !!entriesOf(literal)?.every(([, value]) => isChecked(value))
  return literal.type === 'primitive' ? literal.value !== undefined : literal.type !== 'unknown'
}

const hasKeysWithParts = ({ keys = {} }: Rule): boolean =>
  Object.values(keys).some((rule) => rule.parts?.length)

function partsByKeys(literal: Literal, rule: Rule | undefined): PartName[] | undefined {
  if (!rule || !hasKeysWithParts(rule)) return rule?.parts ?? []
  const lists = entriesOf(literal)?.map(([key, value]) => partsByKeys(value, rule.keys![key]))
  return lists?.every((list) => !!list) ? lists.flat() : undefined
}

/** The parts that a config needs, or nothing where the compiler cannot see it whole. */
function partsOfConfig(config: t.Node | undefined): PartName[] | undefined {
  if (!config) return []
  const literal = literalOf(config)
  const parts = partsByKeys(literal, CLASS_CONFIG)
  return parts && [...new Set<PartName>([...(isChecked(literal) ? [] : (['checks'] as const)), ...parts])]
}

/** The same for a decorator. `@LogStartEnd` links what it needs by itself. */
const partsOfUse = (use: Use | undefined): PartName[] | undefined =>
  use?.name === 'LogStartEnd' ? [] : partsOfConfig(use?.args[0])

/** The same where a file names `setConfig`. */
export function partsOfGlobalConfig(
  reference: NodePath,
  { wrongConfigs }: SourceFile,
): PartName[] | undefined {
  const call = callOf(reference)
  return !call || wrongConfigs.has(call) || listsLibraries(call)
    ? undefined
    : partsOfConfig(call.arguments[0])
}

/** Whether a call of `setConfig` has the key `libraries`. A library may ask for any part. */
export const listsLibraries = ({ arguments: [config] }: t.CallExpression): boolean =>
  !!config && !!entriesOf(literalOf(config))?.some(([key]) => key === 'libraries')

/** The decorators and the mentions of `setConfig` for whose sake every part is linked, where a file links by use. */
export function linkersOfAll(file: SourceFile): { uses: t.Node[]; configs: t.Node[] } {
  const { found, runtimeImports } = file
  const uses = [...found.uses.values(), found.calls].flat().filter((use) => !partsOfUse(use))
  const configs = runtimeImports
    .flatMap(({ name, binding }) => (name === 'setConfig' ? binding.referencePaths : []))
    .filter((reference) => !t.isTSTypeQuery(reference.parent) && !partsOfGlobalConfig(reference, file))
  return { uses: uses.map(({ node }) => node), configs: configs.map(({ node }) => node) }
}

/** What `auto` has taken hides credentials, leaves a Proxy alone, and logs a construction once. */
const AUTO_PARTS: PartName[] = ['secrets', 'passive', 'filters']

/** The parts that a site needs, in a file that links by use. */
export const partsOfSite = ({ use, isAuto, isCovered }: SitePlan): PartName[] => [
  ...(isAuto || isCovered ? AUTO_PARTS : []),
  ...partsOfUse(use)!,
]
