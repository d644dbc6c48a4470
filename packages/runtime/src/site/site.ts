import { LoggedCall } from '../call/call'
import { OFF } from '../call/ending'
import type { Arguments, Call } from '../call/plan'
import { createLayer, type Layer } from '../config/layer'
import type { IClassLoggerConfig } from '../config/types'
import { report } from '../output/faults'
import type { Output } from '../output/moment'
import { expireCaches, shared } from '../shared'
import { hasTraps } from '../values/access'
import { classNameOf, prototypeOf } from '../values/inspect'
import { isFunction, isObject } from '../values/objects'
import { DEFAULT_LIMITS } from '../values/walk'
import { knownClasses, type Origin, type Owner, type Traits } from './origin'
import { makePlan, type Plan } from './plan'

/**
 * One logged member of one evaluation of a class. Generated code uses `skips`, `isIdle`, `idle`, `enter`, `config`,
 * `key` and `name`. Only the class's own code refers to a site, so the two are collected together.
 */
export class Site implements Origin {
  layer: Layer | undefined = undefined
  output: Output | undefined = undefined
  neighbour: Origin | undefined = undefined
  /** What stands in for a call that needs no `enter`. */
  idle: Call = OFF
  /** The global config that the fields below were worked out from. */
  private plannedUnder: object | undefined = undefined
  /** The same, while `idle` serves every receiver. */
  private idleUnder: object | undefined = undefined
  /** The prototype of the last receiver that `filter` switched the site off for, by its class's name. */
  private filtered: object | undefined = undefined
  private isPassive = false
  private ownPlan: Plan | undefined = undefined
  /** For receivers of other classes, by prototype. */
  private otherPlans: WeakMap<object, Plan> | undefined = undefined

  constructor(
    readonly owner: Owner,
    public name: string | symbol,
    private readonly params: string[] | undefined,
    readonly line: number | undefined,
    readonly traits: Traits,
  ) {}

  /** Whether no receiver's successful call has anything to log. Testing `idle` for truth would take seven checks. */
  get isIdle(): boolean {
    return this.skips(undefined, true)
  }

  /** The same for one receiver. A call that `endsLater` could not tell by then that a logger has made it. */
  skips(receiver: unknown, endsLater?: boolean): boolean {
    return (
      (this.idleUnder === shared.config || (this.filtered !== undefined && this.isFilteredFor(receiver))) &&
      (endsLater !== true || shared.writing === undefined)
    )
  }

  /** Begins a call, and logs its start. For a construction, the receiver is `new.target`. */
  enter(receiver: unknown, args: Arguments): Call {
    const plan = !shared.writing && this.planFor(receiver, shared.config)
    if (!plan) return OFF
    if (plan.idle) return plan.idle
    const { construct } = this.traits
    const call = new LoggedCall(plan, construct ? undefined : receiver, args)
    call.begin(construct ? 'construct' : 'start')
    return call
  }

  /** Takes the decorator's argument. `live` says that the program can still change it. */
  config(source?: unknown, live?: boolean): this {
    const holder = this.traits.construct ? this.owner : this
    holder.layer = createLayer(source, live)
    // An argument that names its own class comes after static initialisers, which may have made plans.
    if (this.owner.isPlanned) expireCaches()
    return this
  }

  /** Takes a computed key as the site's name. It converts the key, so that the class does not do so again. */
  key(key: PropertyKey): string | symbol {
    return (this.name = Reflect.ownKeys({ [key]: 0 })[0])
  }

  private isFilteredFor(receiver: unknown): boolean {
    return this.plannedUnder === shared.config && this.prototypeFor(receiver) === this.filtered
  }

  /** The prototype that a receiver stands for, if it has one and may be asked. */
  private prototypeFor(receiver: unknown): object | null | undefined {
    if (ON_SERVER && this.isPassive && hasTraps(receiver)) return undefined
    if (this.traits.static || this.traits.construct)
      return isFunction(receiver) ? receiver.prototype : undefined
    return isObject(receiver) ? prototypeOf(receiver) : undefined
  }

  private planFor(receiver: unknown, globalConfig: IClassLoggerConfig): Plan | undefined {
    try {
      if (this.plannedUnder !== globalConfig) {
        this.plannedUnder = globalConfig
        this.idle = OFF
        this.idleUnder = this.filtered = this.ownPlan = this.otherPlans = undefined
        this.isPassive = !!(
          this.layer?.read().passive ??
          this.owner.layer?.read().passive ??
          globalConfig.passive
        )
      }
      const own = this.owner.prototype
      const prototype = (this.prototypeFor(receiver) || own)!
      const plan = prototype === own ? this.ownPlan : this.otherPlans?.get(prototype)
      return plan !== undefined && !plan.isStale?.() ? plan : this.replan(prototype, globalConfig)
    } catch (fault) {
      report(globalConfig, fault)
      return undefined
    }
  }

  /** Finding the name of a class reads it, so that too keeps to `passive`. */
  private nameOf(prototype: object): string {
    const { writing } = shared
    shared.writing = { ...DEFAULT_LIMITS, passive: this.isPassive }
    const name = classNameOf(prototype)
    shared.writing = writing
    return name
  }

  private replan(prototype: object, globalConfig: IClassLoggerConfig): Plan {
    const { owner, traits } = this
    const isOwn = prototype === owner.prototype
    // A subclass gives these only its secrets: neither its name nor its layer.
    const isOfClass = isOwn || traits.static || traits.construct
    const received = knownClasses(prototype)
    const declared = [owner, ...knownClasses(owner.prototype)]
    // A method that is handed out as a callback may get any receiver, such as a timer or an emitter.
    const isUsable = !isOfClass && (received.length || (this.name in prototype && !!prototypeOf(prototype)))
    const setting = {
      className: (isUsable && this.nameOf(prototype)) || owner.name,
      // A subclass with no constructor of its own passes its arguments up. Until it is bound, only `new.target` tells where.
      params: this.params ?? [...declared, ...received].find((known) => known.params)?.params ?? [],
      classLayer: [...(isOfClass ? [] : received), ...declared].find((known) => known.layer)?.layer,
      allLayers: [...received, ...declared].map((known) => known.layer),
    }
    const plan = makePlan(this, globalConfig, setting, (error, receiver, args) => {
      // Under the global config that the call began with.
      const late = this.planFor(receiver, globalConfig)
      if (late && late.idle !== OFF) new LoggedCall(late, receiver, args).failLate(error)
    })
    // Under `auto` a construction is one line, which the nearest logged class has written by now.
    const isRepeat =
      traits.auto &&
      traits.construct &&
      received.find((known) => known.layer) !== owner &&
      received.includes(owner)
    if (isRepeat) plan.idle = OFF
    owner.isPlanned = true
    if (isOwn) this.ownPlan = plan
    else (this.otherPlans ??= new WeakMap()).set(prototype, plan)

    const isAlike =
      traits.static ||
      traits.construct ||
      (!plan.isOffByName && !owner.overruled && (isOwn || received.includes(owner)))
    if (plan.idle && !plan.isStale && isAlike && !isRepeat) {
      this.idle = plan.idle
      this.idleUnder = globalConfig
    } else if (plan.isOffByName && !plan.isStale) {
      this.filtered = prototype
    }
    return plan
  }
}
