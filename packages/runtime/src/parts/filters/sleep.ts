// Lets the calls of a site that is off skip `enter`. Such a site gets a prototype whose `skips` says so.
import { type Call, define, shared, type Site } from '../../core'

declare module '../../core/shared' {
  interface SharedState {
    /** What the next change of `config` sets off. Once this is there, `config` is an accessor. */
    onConfigChange?: (() => void)[]
  }
}

interface Sleeper extends Site {
  /** The global config under which it is off. */
  offUnder: object | undefined
  /** Where `filter` has switched it off by the name of a class: that class's prototype. */
  offFor: object | undefined
  naps: number
}

/** A call that `endsLater` could not tell by then that a logger has made it. */
const skipsAlways = (_receiver: unknown, endsLater?: boolean): boolean =>
  endsLater !== true || shared.writing === undefined

function skipsUnderSameConfig(this: Sleeper, receiver: unknown, endsLater?: boolean): boolean {
  return (
    this.offUnder === shared.config &&
    (this.offFor === undefined || this.prototypeFor(receiver) === this.offFor) &&
    skipsAlways(receiver, endsLater)
  )
}

/** Any copy of the runtime, of any release, changes the config by assigning it. */
function onConfigChange(listener: () => void): void {
  if (!shared.onConfigChange) {
    const listeners: (() => void)[] = (shared.onConfigChange = [])
    let { config } = shared
    Object.defineProperty(shared, 'config', {
      get: () => config,
      set(next: object) {
        config = next
        for (const each of listeners.splice(0)) each()
      },
    })
    // V8 has now made a dictionary of `shared`. It undoes that for an object whose heir has been read from.
    for (const key in Object.create(shared)) if (key) break
  }
  shared.onConfigChange.push(listener)
}

/** By a site's own prototype: one that compares the config on each call, and one that lasts only until it changes. */
const beds = /* @__PURE__ */ new WeakMap<object, { light: object; deep?: { skips?: unknown } }>()

function bedFor(site: Site, isDeep: boolean): object {
  const own: object = site.constructor.prototype
  let bed = beds.get(own)
  if (!bed) beds.set(own, (bed = { light: Object.create(own, { skips: { value: skipsUnderSameConfig } }) }))
  if (!isDeep) return bed.light
  if (!bed.deep) {
    const deep = (bed.deep = Object.create(bed.light))
    // The engine folds a constant answer away, and takes its code back when that property goes.
    define(deep, 'skips', skipsAlways)
    onConfigChange(() => {
      delete deep.skips
      bed.deep = undefined
    })
  }
  return bed.deep!
}

/** Each deep sleep gives a site another shape, and code that has met many is slow. */
const MOST_DEEP_NAPS = 2

/** Has a site skip its calls until the config changes: all of them, or those on receivers of one prototype. */
export function putToSleep(site: Site, standIn: Call, config: object, prototype?: object): void {
  const sleeper = site as Sleeper
  // A call that ends late makes its plan under the config that it began with.
  if (config !== shared.config || (prototype && sleeper.offUnder === config && !sleeper.offFor)) return
  sleeper.idle = standIn
  sleeper.offUnder = config
  sleeper.offFor = prototype
  sleeper.naps = (sleeper.naps ?? 0) + 1
  Object.setPrototypeOf(site, bedFor(site, !prototype && sleeper.naps <= MOST_DEEP_NAPS))
}
