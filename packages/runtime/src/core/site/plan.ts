// Makes the plan that the calls of a site follow, and lets each linked part add to it.
import { type Call, type CallPlan, type LoggedCall, OFF } from '../call/call'
import { follow, isPlainPromise, observe } from '../call/promises'
import { rank } from '../config/levels'
import { merge } from '../config/merge'
import type { IClassLoggerConfig, ResolvedConfig } from '../config/types'
import { titleOf, writeLine } from '../lines/line'
import { eachPart, needPart, needPartsFor } from '../parts'
import { shared } from '../shared'
import { classNameOf, prototypeOf } from '../values/inspect'
import { DEFAULT_LIMITS } from '../values/limits'
import type { Rules } from '../values/reader'
import { createRules } from '../values/rules'
import { under } from '../writing'
import { knownClasses, type Origin, type Owner, type Relative } from './origin'

/** A plan, with what its site and the parts need of it. */
export interface Plan extends CallPlan {
  site: Origin
  /** The prototype of the receivers that it is for. */
  prototype: object
  /** The compiled classes along that chain, and then those along the chain of the site's own class. */
  family: Relative[]
  /** What went into the config: that of `setConfig`, the class's layer and the member's. */
  layers: [IClassLoggerConfig, IClassLoggerConfig | undefined, IClassLoggerConfig | undefined]
  /** What stands in for each call, where a call that succeeds has nothing to log. */
  idle?: Call
  /** Present where the program can change a decorator's config: tells whether it has done so. */
  isStale?(): boolean
  /** On a server: called once every part has added to it. */
  onFinished?(): void
}

/** What a part can add to the core. */
export interface Part {
  plan?(plan: Plan): void
  rules?(rules: Rules): void
  /** Told of each class once its prototype is known. */
  bind?(owner: Owner): void
}

/** The config under all layers. A key that is missing here acts as its documented default when undefined. */
const DEFAULTS = {
  log: (line) => console.log(line),
  logError: (line) => console.error(line),
  include: { args: true, classInstance: false, construct: true, result: true },
  limits: DEFAULT_LIMITS,
  level: 'info',
} as ResolvedConfig

/** Writes a call's present phase, if it is to be written. */
function step(call: LoggedCall): void {
  // A copy of an earlier release links no part, and may have had secrets in what it threw.
  if (shared.hiddenInErrors ?? shared.hiddenInStrings) needPart('secrets')
  if (call.isOn && (call.phase !== 'start' || call.plan.config.include.start !== false)) call.plan.write(call)
}

/**
 * Makes the plan for the receivers of one prototype.
 * @throws Where the config asks for a part that is not linked.
 */
export function makePlan(site: Origin, prototype: object, globalConfig: IClassLoggerConfig): Plan {
  const { owner, name, traits } = site
  // A subclass gives these only its secrets: neither its name nor its layer.
  const isOfClass = prototype === owner.prototype || traits.static || traits.construct
  const received = knownClasses(prototype)
  const family = [...received, owner, ...knownClasses(owner.prototype)]
  const classLayer = family.slice(isOfClass ? received.length : 0).find((known) => known.layer)?.layer
  const layers: Plan['layers'] = [globalConfig, classLayer?.read(), site.layer?.read()]
  const config = layers.reduce(merge<ResolvedConfig>, DEFAULTS)
  for (const each of [config, ...family.map((known) => known.layer?.read())])
    needPartsFor({ ...each, ...each?.include })

  const rules = createRules({ ...config.limits, passive: config.passive })
  // A method that is handed out as a callback may get any receiver, such as a timer or an emitter.
  const isUsable = !isOfClass && (received.length || (name in prototype && prototypeOf(prototype)))
  const className = (isUsable && under(rules, classNameOf, prototype)) || owner.name
  const isEnabled = config.enabled !== false && (!traits.construct || config.include.construct)
  const least = rank(config.minLevel ?? 'trace')
  const plan: Plan = {
    site,
    prototype,
    family,
    layers,
    className,
    title: titleOf(className, name),
    config,
    rules,
    idle: isEnabled ? undefined : OFF,
    reaches: (level) => isEnabled && rank(level) >= least,
    showArgs: (args) => [].slice.call(args),
    begin: step,
    end: step,
    write: writeLine,
    isPending: isPlainPromise,
    follow,
    settle: observe,
  }
  eachPart<Part>((part) => part.plan?.(plan))
  if (ON_SERVER) plan.onFinished?.()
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
