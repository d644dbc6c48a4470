import { type Arguments, Call, OFF } from '../call/call'
import { report } from '../call/faults'
import { createLayer, type Layer } from '../config/layer'
import type { IClassLoggerConfig } from '../config/types'
import type { Output } from '../output/types'
import { expireCaches, shared } from '../shared'
import { classNameOf, isObject, prototypeOf } from '../values/kind'
import { Plan } from './plan'
import { knownClasses, type WovenClass } from './woven-class'

/** What sets a site apart from an instance method. */
export interface Traits {
  static?: boolean
  getter?: boolean
  construct?: boolean
}

/**
 * One logged member of one evaluation of a class. Generated code uses `isIdle`, `idle`, `enter`, `config`,
 * `key` and `name`. Only the class's own code refers to a site, so the two are collected together.
 */
export class Site {
  /** What stands in for a call while `isIdle`. */
  idle: Call = OFF
  layer: Layer | undefined = undefined
  /** Set by `@LogStartEnd`. */
  output: Output | undefined = undefined
  /** The global config that the fields below were worked out from. */
  private globalConfig: IClassLoggerConfig | undefined = undefined
  /** The same, while `idle` applies. */
  private idleUnder: IClassLoggerConfig | undefined = undefined
  private ownPlan: Plan | undefined = undefined
  /** For receivers of other classes, by prototype. */
  private otherPlans: WeakMap<object, Plan> | undefined = undefined

  constructor(
    readonly owner: WovenClass,
    public name: string | symbol,
    private readonly params: string[] | undefined,
    readonly line: number | undefined,
    readonly traits: Traits,
  ) {}

  /** Whether no receiver's successful call has anything to log. Testing `idle` for truth would take seven checks. */
  get isIdle(): boolean {
    return this.idleUnder === shared.config
  }

  /** Begins a call, and logs its start. */
  enter(receiver: unknown, args: Arguments): Call {
    const plan = !shared.writing && this.planFor(receiver, shared.config)
    if (!plan) return OFF
    if (plan.idle) return plan.idle
    const call = new Call(plan, receiver, args)
    call.write(this.traits.construct ? 'construct' : 'start')
    return call
  }

  /** Makes the call that a stand-in was standing in for, under the global config that it began with. */
  enterLate({ globalConfig }: Plan, receiver: unknown, args: Arguments): Call | undefined {
    const plan = this.planFor(receiver, globalConfig)
    return plan && plan.idle !== OFF ? new Call(plan, receiver, args) : undefined
  }

  /** Takes the decorator's argument. `live` says that the program can still change it. */
  config(source?: unknown, live?: boolean): this {
    const holder = this.traits.construct ? this.owner : this
    holder.layer = createLayer(source, live)
    // An argument that names its own class comes after static initialisers, which may have made plans.
    if (this.owner.prototype) expireCaches()
    return this
  }

  /** Takes a computed key as the site's name. It converts the key, so that the class does not do so again. */
  key(key: any): string | symbol {
    return (this.name = Reflect.ownKeys({ [key]: 0 })[0])
  }

  private planFor(receiver: unknown, globalConfig: IClassLoggerConfig): Plan | undefined {
    try {
      if (this.globalConfig !== globalConfig) {
        this.globalConfig = globalConfig
        this.idleUnder = this.ownPlan = this.otherPlans = undefined
      }
      const own = this.owner.prototype
      const prototype = (!this.traits.static && isObject(receiver) && prototypeOf(receiver)) || own
      const plan = prototype === own ? this.ownPlan : this.otherPlans?.get(prototype)
      return plan && !(plan.isLive && plan.isStale()) ? plan : this.makePlan(prototype, globalConfig)
    } catch (fault) {
      report(globalConfig, fault)
      return undefined
    }
  }

  private makePlan(prototype: object, globalConfig: IClassLoggerConfig): Plan {
    const { owner } = this
    const isOwn = prototype === owner.prototype
    const received = knownClasses(prototype)
    const declared = [owner, ...knownClasses(owner.prototype)]
    // A method that is handed out as a callback may get any receiver, such as a timer or an emitter.
    const isUsable = !isOwn && (received.length || (this.name in prototype && !!prototypeOf(prototype)))
    const plan = new Plan(
      this,
      globalConfig,
      (isUsable && classNameOf(prototype)) || owner.name,
      [...new Set([...(isOwn ? [] : received), ...declared])].flatMap((known) => known.layer ?? []),
      // A subclass with no constructor of its own passes its arguments up.
      this.params ?? declared.find((known) => known.params)?.params ?? [],
    )
    if (isOwn) this.ownPlan = plan
    else (this.otherPlans ??= new WeakMap()).set(prototype, plan)

    const isSameForAllReceivers =
      this.traits.static || this.traits.construct || (!owner.overruled && (isOwn || received.includes(owner)))
    if (isSameForAllReceivers && !plan.isLive && plan.idle) {
      this.idle = plan.idle
      this.idleUnder = globalConfig
    }
    return plan
  }
}
