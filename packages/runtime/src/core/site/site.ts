import { LoggedCall } from '../call/call'
import { type Arguments, type Call, OFF } from '../call/off'
import type { IClassLoggerConfig } from '../config/types'
import { receiverTest } from '../host'
import { partNamed } from '../parts'
import { expireCaches, type Layer, shared } from '../shared'
import { prototypeOf } from '../values/inspect'
import { isFunction, isObject } from '../values/objects'
import { report } from '../writing'
import type { Origin, Owner, Traits } from './origin'
import { makePlan, type Plan } from './plan'
import { bindWaiting } from './unbound'

/**
 * One logged member of one evaluation of a class. docs/compiled-format.md lists what generated code uses of it. Only
 * the class's own code refers to a site, so the two are collected together.
 */
export class Site implements Origin {
  layer: Layer<IClassLoggerConfig> | undefined = undefined
  declare neighbour?: Origin
  /** What stands in for a call that `skips`. */
  idle: Call = OFF
  /** The global config under which calls skip, and their receivers' prototype, unless that makes no difference. */
  idleUnder: object | undefined = undefined
  idleFor: object | undefined = undefined
  /** The global config that the plans below were made under. */
  plannedUnder: object | undefined = undefined
  ownPlan: Plan | undefined = undefined
  /** For receivers of other classes, by prototype. */
  otherPlans: WeakMap<object, Plan> | undefined = undefined
  isOffLimits: ((receiver: unknown) => boolean) | undefined = undefined

  constructor(
    readonly owner: Owner,
    public name: string | symbol,
    readonly params: string[] | undefined,
    readonly line: number | undefined,
    readonly traits: Traits,
  ) {}

  /** Whether a call needs no `enter`. One that `endsLater` could not tell by then that a logger has made it. */
  skips(receiver?: unknown, endsLater?: boolean): boolean {
    return (
      this.idleUnder === shared.config &&
      (this.idleFor === undefined || this.idleFor === prototypeFor(this, receiver)) &&
      !(endsLater && shared.writing)
    )
  }

  /** Begins a call, and logs its start. For a construction, the receiver is `new.target`. */
  enter(receiver: unknown, args: Arguments, maker?: unknown): Call {
    const plan = !shared.writing && this.planFor(receiver, shared.config)
    if (!plan) return OFF
    const { construct } = this.traits
    const standIn = plan.idle ?? (plan.isOn ? undefined : plan.filters?.standIn(args))
    return (
      standIn ??
      new LoggedCall(plan, construct ? 'construct' : 'start', construct ? undefined : receiver, args, maker)
    )
  }

  /** Takes the decorator's argument. `live` says that the program can still change it. */
  config(source: IClassLoggerConfig = {}, live?: boolean): this {
    const { owner } = this
    const holder = this.traits.construct ? owner : this
    holder.layer = partNamed('checks')?.layer(source, live) ?? { read: () => source }
    const isFirstOfClass =
      holder === owner && !shared.hasClassConfig && (live || Object.keys(source).length > 0)
    if (isFirstOfClass) shared.hasClassConfig = true
    // An argument that names its own class comes after static initialisers, which may have made plans.
    if (isFirstOfClass || owner.isPlanned) expireCaches()
    return this
  }

  /** Takes a computed key as the site's name. It converts the key, so that the class does not do so again. */
  key(key: PropertyKey): string | symbol {
    return (this.name = Reflect.ownKeys({ [key]: 0 })[0])
  }

  /** The plan for a receiver, or nothing where it cannot be made. */
  planFor(receiver: unknown, globalConfig: IClassLoggerConfig): Plan | undefined {
    try {
      if (this.plannedUnder !== globalConfig) forgetPlans(this, globalConfig)
      const prototype = (prototypeFor(this, receiver) || this.owner.prototype)!
      const plan = prototype === this.owner.prototype ? this.ownPlan : this.otherPlans?.get(prototype)
      return plan && !plan.checks?.hasChanged() ? plan : keep(this, makePlan(this, prototype, globalConfig))
    } catch (fault) {
      report(globalConfig, fault)
    }
  }
}

function forgetPlans(site: Site, globalConfig: IClassLoggerConfig): void {
  bindWaiting()
  site.plannedUnder = globalConfig
  site.ownPlan = site.otherPlans = undefined
  site.isOffLimits = receiverTest(site, globalConfig)
}

/** Keeps a new plan. If that is idle, and only a new global config can change it, calls skip from now on. */
function keep(site: Site, plan: Plan): Plan {
  const { owner } = site
  const { prototype, layers } = plan
  owner.isPlanned = true
  if (prototype === owner.prototype) site.ownPlan = plan
  else (site.otherPlans ??= new WeakMap()).set(prototype, plan)
  if (plan.idle && !plan.checks && site.idleUnder !== shared.config) {
    const mayDiffer = plan.isIdleByClass || shared.hasClassConfig || owner.overruled || shared.browserParts
    site.idle = plan.idle
    site.idleUnder = layers[0]
    site.idleFor = mayDiffer ? prototype : undefined
  }
  return plan
}

/** The prototype that a receiver stands for, if it has one and may be asked. */
function prototypeFor(site: Site, receiver: unknown): object | null | undefined {
  if (site.isOffLimits?.(receiver)) return undefined
  if (site.traits.static || site.traits.construct)
    return isFunction(receiver) ? receiver.prototype : undefined
  return isObject(receiver) ? prototypeOf(receiver) : undefined
}
