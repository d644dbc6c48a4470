// Makes the plan that the calls of a site follow, and asks each linked part for its slot.
import type { Slots } from '../call/call'
import { type Call, OFF } from '../call/off'
import { rank } from '../config/levels'
import { merge } from '../config/merge'
import type { IClassLoggerConfig, ResolvedConfig } from '../config/types'
import { type Layout, layoutOf, titleOf } from '../lines/line'
import { needPartsFor, partNamed, rulesOf } from '../parts'
import { classNameOf, prototypeOf } from '../values/inspect'
import { DEFAULT_LIMITS } from '../values/limits'
import type { Rules } from '../values/rules'
import { guard } from '../writing'
import { knownClasses, type Origin, type Relative } from './origin'

/** All that can be worked out ahead of a call, for one site, one class of receiver and one state of the config. */
export interface Plan extends Slots {
  site: Origin
  /** The prototype of the receivers that it is for. */
  prototype: object
  /** The compiled classes along that chain, and then those along the chain of the site's own class. */
  family: Relative[]
  /** What went into the config: that of `setConfig`, the class's layer and the member's. */
  layers: [IClassLoggerConfig, IClassLoggerConfig | undefined, IClassLoggerConfig | undefined]
  config: ResolvedConfig
  rules: Rules
  /** Empty for a plain function whose file is not known. */
  className: string
  /** `Cats.eat` */
  title: string
  layout: Layout
  /** Lower levels are not written. It is `Infinity` where nothing is. */
  leastRank: number
  /** Whether the config's `level` reaches that. */
  isOn: boolean
  /** What stands in for each call, where a call that succeeds has nothing to do. */
  idle?: Call
  /** Whether it is idle for the sake of this class of receiver, as under `filter: '-Cats.*'`. */
  isIdleByClass?: boolean
}

/** The config under all layers. A key that is missing here acts as its documented default when undefined. */
const DEFAULTS = {
  log: (line) => console.log(line),
  logError: (line) => console.error(line),
  include: { args: true, classInstance: false, construct: true, result: true },
  limits: DEFAULT_LIMITS,
  level: 'info',
} as ResolvedConfig

/** A part may look at the slots that were filled before its own. */
// prettier-ignore
const SLOT_NAMES: (keyof Slots)[] = [
  'checks', 'trees', 'passive', 'secrets', 'fields', 'events', 'formatters', 'following', 'filters', 'timing',
]

/**
 * Makes the plan for the receivers of one prototype.
 * @throws Where the config asks for a part that is not linked.
 */
export function makePlan(site: Origin, prototype: object, globalConfig: IClassLoggerConfig): Plan {
  const { owner, name, traits } = site
  // In `Admins.create()` and `new Admins()`, a site of `Users` keeps the name and the layer of `Users`.
  const isOfClass = prototype === owner.prototype || traits.static || traits.construct
  const received = knownClasses(prototype)
  const family = [...received, owner, ...knownClasses(owner.prototype)]
  const classLayer = family.slice(isOfClass ? received.length : 0).find((known) => known.layer)?.layer
  const layers: Plan['layers'] = [globalConfig, classLayer?.read(), site.layer?.read()]
  const config = layers.reduce(merge<ResolvedConfig>, DEFAULTS)
  const isEnabled =
    config.enabled !== false &&
    owner.isListedIn?.(globalConfig) !== false &&
    (!traits.construct || config.include.construct)
  const leastRank = isEnabled ? rank(config.minLevel ?? 'trace') : Infinity
  if (isEnabled)
    for (const each of [config, ...family.map((known) => known.layer?.read())]) needPartsFor(each)

  const rules = rulesOf({ ...config.limits, passive: config.passive })
  // A method that is handed out as a callback may get any receiver, such as a timer or an emitter.
  const isUsable = !isOfClass && (received.length || (name in prototype && prototypeOf(prototype)))
  const className = (isUsable && guard(config, classNameOf, prototype, rules)) || owner.name
  const title = titleOf(className, name)
  const plan: Plan = {
    site,
    prototype,
    family,
    layers,
    config,
    rules,
    className,
    title,
    layout: layoutOf(title, config),
    leastRank,
    isOn: rank(config.level) >= leastRank,
  }
  for (const slot of SLOT_NAMES) plan[slot] = partNamed(slot)?.slotFor(plan) as undefined
  plan.idle = isEnabled ? plan.filters?.standIn() : OFF
  return plan
}

/** The parameters of a plan's function, as the compiler describes them. docs/compiled-format.md has the grammar. */
export const paramsOf = ({ site, family }: Plan): string[] =>
  site.params ??
  // A subclass with no constructor of its own passes its arguments up. Until it is bound, only `new.target` tells where.
  [site.owner, ...knownClasses(site.owner.prototype), ...family].find((known) => known.params)?.params ??
  []

/** The name of each parameter that a plan shows: `''` for a pattern, and `'...name'` for a rest. */
export const argNamesOf = (plan: Plan): string[] =>
  paramsOf(plan)
    .map((param) => param.split('|')[0])
    .filter((name) => plan.config.include.onlyArgs?.includes(name.replace('...', '')) ?? true)
