// A call's fields: its own, over those of the call above it.
import {
  type Arguments,
  type FieldSource,
  guard,
  ignore,
  isFunction,
  isPlain,
  isPromise,
  linkPart,
  type LoggedCall,
  type MergedConfig,
  type Part,
  type Plan,
  type Rules,
  type Scope,
} from '../../core'
import { eventValue } from '../events'

declare module '../../core/call/call' {
  interface Scope {
    /** A redacted, bounded copy. */
    readonly fields?: Record<string, unknown>
    /** The secret names under which that copy was made. */
    readonly secrets?: object
  }
}

/** What one source gives, as a copy. One that fails costs only its own fields. */
function fieldsFrom(source: FieldSource, args: Arguments, { config }: Plan, rules: Rules): unknown {
  function copy(): unknown {
    const given: unknown = isFunction(source) ? Reflect.apply(source, undefined, args) : source
    if (given === undefined || given === null) return undefined
    if (isPromise(given)) given.catch(ignore)
    const fields = isPromise(given) ? undefined : eventValue(rules, given)
    if (isPlain(fields) && !Array.isArray(fields)) return fields
    throw new TypeError('logweave: config.fields must give an object, and at once')
  }
  return guard(config, config.untracked ? () => config.untracked!(copy) : copy)
}

/** A global object holds defaults, which what a call inherits overrules. All else is about the call itself. */
function sourcesOf({
  layers: [global, ofClass, ofMember],
  site,
}: Plan): [under: FieldSource[], over: FieldSource[]] {
  const { fieldSources = [] } = global as MergedConfig
  // The function of a class is for its methods, whose arguments are not the constructor's.
  const isForMethods = site.traits.construct && isFunction(ofClass?.fields)
  const own = [isForMethods ? undefined : ofClass?.fields, ofMember?.fields].flatMap((source) => source ?? [])
  return [fieldSources.filter((source) => !isFunction(source)), [...fieldSources.filter(isFunction), ...own]]
}

const FIELDS: Part = {
  plan(plan) {
    const { begin } = plan
    const [under, over] = sourcesOf(plan)
    const hasOwn = under.length + over.length > 0
    if (!hasOwn && !plan.site.owner.run) return

    function scopeOf(call: LoggedCall, outer: Scope | undefined): Scope | undefined {
      const { secrets } = plan.rules
      const hasOtherSecrets =
        secrets !== undefined && outer?.fields !== undefined && outer.secrets !== secrets
      if (!hasOwn && !hasOtherSecrets) return outer
      const rules = plan.rulesFor?.(call) ?? plan.rules
      const copies = (sources: FieldSource[]): unknown[] =>
        sources.map((source) => fieldsFrom(source, call.args, plan, rules))
      const inherited = hasOtherSecrets ? eventValue(rules, outer.fields) : outer?.fields
      const fields = [...copies(under), inherited, ...copies(over)].reduce<Record<string, unknown>>(
        (all, each) => ({ ...all, ...(each as object) }),
        {},
      )
      return { fields: Object.keys(fields).length > 0 ? fields : undefined, secrets, hidden: outer?.hidden }
    }

    plan.begin = (call) => {
      call.scope = scopeOf(call, call.scope)
      begin(call)
    }
  },
}

/** Links the part. */
export const linkFields = (): void => linkPart('fields', FIELDS)
