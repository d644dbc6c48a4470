// Spares the calls of a plan that has nothing to write for a success. A browser's bundle goes without: the bytes cost
// more there than the nanoseconds.
import { expireCaches, knownClasses, type Owner, type Plan, type Site, titleOf } from '../../core'
import { ErrorsOnly } from './errors-only'
import { excludes } from './patterns'
import { putToSleep } from './sleep'

/** Whether every receiver's plan is as idle as this one. */
function speaksForAll({ site: { owner, traits }, prototype }: Plan): boolean {
  const isRelated = prototype === owner.prototype || knownClasses(prototype).includes(owner)
  return !!traits.static || !!traits.construct || (isRelated && !owner.overruled)
}

/** Gives such a plan its stand-in, and lets its site skip calls where it can. `isFiltered` where only `filter` silences it. */
export function makeIdle(plan: Plan, isFiltered: boolean): void {
  const { site, config } = plan
  plan.idle ??= new ErrorsOnly(plan)
  if (plan.isStale) return
  // No class has this name, so only a pattern that takes any class matches it.
  const isOffByName = isFiltered && !excludes(config.filter, titleOf('\0', site.name))
  const isForAll = speaksForAll(plan) && (!isOffByName || site.traits.static || site.traits.construct)
  if (isForAll || isOffByName)
    putToSleep(site as Site, plan.idle, plan.layers[0], isForAll ? undefined : plan.prototype)
}

/** A subclass's config counts for the methods that it inherits, so their sites may no longer sleep for all. */
export function wakeAncestors(owner: Owner): void {
  const family = knownClasses(owner.prototype)
  const hasConfig = family.some(({ layer }) => layer && (layer.live || Object.keys(layer.read()).length > 0))
  if (!owner.layer || !hasConfig) return
  for (const ancestor of family) {
    if (ancestor === owner || ancestor.overruled) continue
    ancestor.overruled = true
    expireCaches()
  }
}
