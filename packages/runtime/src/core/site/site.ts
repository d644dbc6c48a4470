import { type Arguments, type Call, LoggedCall, OFF } from '../call/call'
import type { IClassLoggerConfig } from '../config/types'
import { partNamed } from '../parts'
import { expireCaches, type Layer, shared } from '../shared'
import { prototypeOf } from '../values/inspect'
import { isFunction, isObject } from '../values/objects'
import { report } from '../writing'
import type { Origin, Owner, Traits } from './origin'
import { makePlan, type Plan } from './plan'

/** What the part `checks` offers: a layer that checks its config, and sees it change. */
export interface LayerMaker {
  layer(source: unknown, live?: boolean): Layer<IClassLoggerConfig>
}

/** What the part `passive` offers: for a config that forbids asking a Proxy for its prototype, the test for one. */
export interface ReceiverGuard {
  receiverTest(site: Origin, globalConfig: IClassLoggerConfig): ((receiver: unknown) => boolean) | undefined
}

/**
 * One logged member of one evaluation of a class. docs/compiled-format.md lists what generated code uses of it. Only
 * the class's own code refers to a site, so the two are collected together.
 */
export class Site implements Origin {
  layer: Layer<IClassLoggerConfig> | undefined = undefined
  declare neighbour?: Origin
  /** What stands in for a call that `skips`. */
  idle: Call = OFF
  /** The global config that the plans below were made under. */
  private plannedUnder: object | undefined = undefined
  private ownPlan: Plan | undefined = undefined
  /** For receivers of other classes, by prototype. */
  private otherPlans: WeakMap<object, Plan> | undefined = undefined
  declare private isOffLimits?: (receiver: unknown) => boolean

  constructor(
    readonly owner: Owner,
    public name: string | symbol,
    readonly params: string[] | undefined,
    readonly line: number | undefined,
    readonly traits: Traits,
  ) {}

  /** `skips`, as compiled format 1 asks it. */
  get isIdle(): boolean {
    return this.skips(undefined, true)
  }

  /** Whether a call needs no `enter`. A part can give a site that is off a prototype which says so. */
  skips(_receiver?: unknown, _endsLater?: boolean): boolean {
    return false
  }

  /** Begins a call, and logs its start. For a construction, the receiver is `new.target`. */
  enter(receiver: unknown, args: Arguments, maker?: unknown): Call {
    const plan = !shared.writing && this.planFor(receiver, shared.config)
    if (!plan) return OFF
    const { construct } = this.traits
    return (
      plan.idle ??
      new LoggedCall(plan, construct ? undefined : receiver, args, maker).begin(
        construct ? 'construct' : 'start',
      )
    )
  }

  /** Takes the decorator's argument. `live` says that the program can still change it. */
  config(source: IClassLoggerConfig = {}, live?: boolean): this {
    const holder = this.traits.construct ? this.owner : this
    holder.layer = partNamed<LayerMaker>('checks')?.layer(source, live) ?? { read: () => source }
    // An argument that names its own class comes after static initialisers, which may have made plans.
    if (this.owner.isPlanned) expireCaches()
    return this
  }

  /** Takes a computed key as the site's name. It converts the key, so that the class does not do so again. */
  key(key: PropertyKey): string | symbol {
    return (this.name = Reflect.ownKeys({ [key]: 0 })[0])
  }

  /** The prototype that a receiver stands for, if it has one and may be asked. */
  prototypeFor(receiver: unknown): object | null | undefined {
    if (ON_SERVER && this.isOffLimits?.(receiver)) return undefined
    if (this.traits.static || this.traits.construct)
      return isFunction(receiver) ? receiver.prototype : undefined
    return isObject(receiver) ? prototypeOf(receiver) : undefined
  }

  /** The plan for a receiver, or nothing where it cannot be made. */
  planFor(receiver: unknown, globalConfig: IClassLoggerConfig): Plan | undefined {
    try {
      if (this.plannedUnder !== globalConfig) {
        this.plannedUnder = globalConfig
        this.ownPlan = this.otherPlans = undefined
        if (ON_SERVER)
          this.isOffLimits = partNamed<ReceiverGuard>('passive')?.receiverTest(this, globalConfig)
      }
      const own = this.owner.prototype
      const prototype = (this.prototypeFor(receiver) || own)!
      let plan = prototype === own ? this.ownPlan : this.otherPlans?.get(prototype)
      if (plan && !plan.isStale?.()) return plan
      plan = makePlan(this, prototype, globalConfig)
      this.owner.isPlanned = true
      if (prototype === own) this.ownPlan = plan
      else (this.otherPlans ??= new WeakMap()).set(prototype, plan)
      return plan
    } catch (fault) {
      report(globalConfig, fault)
    }
  }
}
