// The entry `logweave/library`: all that a library's generated code imports. It holds no runtime. Each class and site
// is a stand-in, which does nothing until an app lists the library and its runtime hands over a real one.
import type { Arguments, Call } from '../core/call/off'
import { type WrappedSite, wrapField } from '../core/site/wrap'
import { type ClassRecord, libraries, type SiteRecord } from './records'

export { keepInheritedTypes as __weaveInherited } from '../core/site/metadata'
export { wrapField as __weaveField }

class SiteStandIn implements SiteRecord, WrappedSite {
  real: WrappedSite | undefined = undefined
  private askedOf: unknown = undefined
  declare layer?: SiteRecord['layer']
  declare startEnd?: SiteRecord['startEnd']
  declare neighbour?: SiteStandIn

  constructor(
    readonly owner: ClassRecord,
    public name: string | symbol,
    readonly params: string[] | undefined,
    readonly line: number | undefined,
    readonly traits: { static?: boolean } | undefined,
  ) {}

  /** Generated code takes `false` for a call that there is no site for. */
  get idle(): Call | false {
    return this.real !== undefined && this.real.idle
  }

  skips(receiver?: unknown, endsLater?: boolean): boolean {
    if (this.askedOf !== libraries.wake) this.ask()
    return this.real === undefined || this.real.skips(receiver, endsLater)
  }

  enter(receiver: unknown, args: Arguments, maker?: unknown): Call {
    return this.real!.enter(receiver, args, maker)
  }

  config(...layer: NonNullable<SiteRecord['layer']>): this {
    return this.change({ layer })
  }

  key(key: PropertyKey): string | symbol {
    return this.change({ name: Reflect.ownKeys({ [key]: 0 })[0] }).name
  }

  change(fields: Partial<SiteRecord>): this {
    Object.assign(this, fields)
    if (this.real) this.ask()
    return this
  }

  private ask(): void {
    this.askedOf = libraries.wake
    libraries.wake?.(this)
  }
}

class ClassStandIn implements ClassRecord {
  declare constructSite?: SiteStandIn
  declare target?: unknown
  declare real?: ClassRecord['real']

  constructor(
    readonly isTree: boolean,
    readonly library: string,
    readonly name: string,
    readonly file: string | undefined = undefined,
    readonly params: string[] | undefined = undefined,
    readonly find?: () => unknown,
  ) {
    if (find) libraries.unbound.push(this)
  }

  construct(params?: string[], line?: number, traits?: object): SiteStandIn {
    return (this.constructSite = new SiteStandIn(this, 'construct', params, line, traits))
  }

  member(name: string, params: string[], line?: number, traits?: object): SiteStandIn {
    return new SiteStandIn(this, name, params, line, traits)
  }

  bind<Class>(target: Class): Class {
    const { prototype } = Object((this.target = target))
    if (Object(prototype) === prototype) libraries.classes.set(prototype, this)
    this.real?.bind(target)
    return target
  }
}

type Description = [library: string, name: string, file?: string, params?: string[], find?: () => unknown]

/** For generated code only: describes a class of a library, or the file of a plain function. */
export const __weave = (...description: Description): ClassRecord => new ClassStandIn(false, ...description)

/** For generated code only: the same under `callTree`. */
export const __weaveTree = (...description: Description): ClassRecord =>
  new ClassStandIn(true, ...description)

/** For generated code only: logs the function in `target.field = value`, if `target` is of the site's class. */
export function __weaveAssigned(site: SiteStandIn, target: object, value: unknown): unknown {
  const own = (site.owner.target ?? site.owner.find?.()) as Function | undefined
  const holder = site.traits?.static ? own : own?.prototype
  const isOurs =
    typeof value === 'function' && !!holder && (holder === target || {}.isPrototypeOf.call(holder, target))
  return isOurs ? wrapField(site, target, value) : value
}

/** For generated code only: points a site at the logger given to `@LogStartEnd`. */
export const __weaveStartEnd = (
  site: SiteStandIn,
  ...startEnd: NonNullable<SiteRecord['startEnd']>
): SiteRecord => site.change({ startEnd })

/** For generated code only: has such a site keep the secrets of the `@Log` on the same member. */
export const __weaveBeside = (site: SiteStandIn, neighbour: SiteRecord): SiteRecord =>
  site.change({ neighbour })

/** For generated code only: the frame of the running call, as the maker of a callback. */
export const __weaveMaker = (): unknown => libraries.maker?.()
