// A call's fields and hidden texts: its own, over those of the call above it.
import type { FieldSource } from '../config/types'
import { eventValue } from '../events/event'
import { guard } from '../output/faults'
import { isPlain, isPromise } from '../values/inspect'
import { ignore, isFunction, isObject } from '../values/objects'
import { type Hidden, joinHidden } from '../values/secrets/hidden'
import { Search } from '../values/secrets/search'
import type { Rules } from '../values/walk'
import type { Arguments, CallPlan, Scope } from './plan'

/** A plan's rules, for a call that keeps some texts hidden. */
export const rulesHiding = (rules: Rules, hidden: Hidden | undefined): Rules =>
  hidden ? { ...rules, hidden } : rules

/** Whether searching could find anything. Most calls end here. */
function mayHide({ rules, parameters }: CallPlan, args: Arguments): boolean {
  if (rules.secrets === undefined) return false
  for (let index = 0; index < args.length; index++)
    if (isObject(args[index]) || (parameters.isSelective && parameters.hides(index, args[index]))) return true
  return false
}

function search({ rules, parameters, config }: CallPlan, args: Arguments): Hidden | undefined {
  function look(): Hidden | undefined {
    const found = new Search(rules.secrets!, rules.hidesInstances)
    for (let index = 0; index < args.length; index++)
      // At depth 0 nothing is printed of an object, and not even a Proxy's traps may run.
      if (rules.depth > 0 || !isObject(args[index]))
        found.add(args[index], parameters.isSelective && parameters.hides(index, args[index]))
    return found.finish()
  }
  const { untracked } = config
  return untracked ? guard(config, () => untracked(look)) : look()
}

/** What one source gives, as a copy. One that fails costs only its own fields. */
function fieldsFrom(source: FieldSource, args: Arguments, { config }: CallPlan, rules: Rules): unknown {
  function copy(): unknown {
    const given: unknown = isFunction(source) ? Reflect.apply(source, undefined, args) : source
    if (given === undefined || given === null) return undefined
    if (isPromise(given)) given.catch(ignore)
    const fields = isPromise(given) ? undefined : eventValue(rules, given)
    if (isPlain(fields) && !Array.isArray(fields)) return fields
    throw new TypeError('logweave: config.fields must give an object, and at once')
  }
  return guard(config, () => (config.untracked ? config.untracked(copy) : copy()))
}

class OwnScope implements Scope {
  fields: Scope['fields']
  readonly secrets: object | undefined
  private found: Hidden | undefined = undefined

  constructor(
    private readonly plan: CallPlan,
    /** Present until its texts have been taken over, so that no chain of ended calls stays in memory. */
    private outer: Scope | undefined,
    /** Present until they have been searched. */
    private unsearched: Arguments | undefined,
  ) {
    this.fields = outer?.fields
    this.secrets = plan.rules.secrets
  }

  /** A call whose level is off searches only if something below it is logged. */
  get hidden(): Hidden | undefined {
    const { unsearched, outer } = this
    if (unsearched || outer) {
      this.unsearched = this.outer = undefined
      this.found = joinHidden(unsearched && search(this.plan, unsearched), outer?.hidden)
    }
    return this.found
  }
}

/** The scope of a new call. It is the outer one itself where the call adds nothing. */
export function scopeOf(plan: CallPlan, args: Arguments, outer: Scope | undefined): Scope | undefined {
  const { secrets } = plan.rules
  const isSearched = mayHide(plan, args)
  const hasOtherSecrets = secrets !== undefined && outer?.fields !== undefined && outer.secrets !== secrets
  if (!isSearched && plan.fields === undefined && !hasOtherSecrets) return outer

  const scope = new OwnScope(plan, outer, isSearched ? args : undefined)
  if (plan.fields || hasOtherSecrets) {
    const rules = rulesHiding(plan.rules, scope.hidden)
    const [under, over] = plan.fields ?? [[], []]
    const inherited = hasOtherSecrets ? eventValue(rules, outer.fields) : outer?.fields
    const copies = (sources: FieldSource[]): unknown[] =>
      sources.map((each) => fieldsFrom(each, args, plan, rules))
    const fields = [...copies(under), inherited, ...copies(over)].reduce<object>(
      (all, each) => ({ ...all, ...(each as object) }),
      {},
    )
    scope.fields = Object.keys(fields).length > 0 ? (fields as Scope['fields']) : undefined
  }
  return scope
}
