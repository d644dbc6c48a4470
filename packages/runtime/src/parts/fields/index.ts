// A call's fields: its own, over those of the call above it.
import {
  type Arguments,
  type FieldSource,
  guardReading,
  ignore,
  isFunction,
  isPlain,
  isPromise,
  linkPart,
  type LoggedCall,
  type MergedConfig,
  type Parts,
  type Plan,
  type Rules,
  secretsSlot,
} from '../../core'
import { eventValue } from '../events'

/** What one source gives, as a copy. One that fails costs only its own fields. */
function fieldsFrom(source: FieldSource, args: Arguments, { config }: Plan, rules: Rules): unknown {
  function copy(): unknown {
    const given: unknown = isFunction(source) ? Reflect.apply(source, undefined, args) : source
    if (given === undefined || given === null) return undefined
    const fields = isPromise(given) ? void given.catch(ignore) : eventValue(rules, given)
    if (isPlain(fields) && !Array.isArray(fields)) return fields
    throw new TypeError('logweave: config.fields must give an object, and at once')
  }
  return guardReading(config, copy)
}

type Sources = [under: FieldSource[], over: FieldSource[]]

/** A global object holds defaults, which what a call inherits overrules. All else is about the call itself. */
function sourcesOf({ layers: [global, ofClass, ofMember], site }: Plan): Sources {
  const { fieldSources = [] } = global as MergedConfig
  // The function of a class is for its methods, whose arguments are not the constructor's.
  const isForMethods = site.traits.construct && isFunction(ofClass?.fields)
  const own = [isForMethods ? undefined : ofClass?.fields, ofMember?.fields].flatMap((source) => source ?? [])
  return [fieldSources.filter((source) => !isFunction(source)), [...fieldSources.filter(isFunction), ...own]]
}

function enter(call: LoggedCall, sources: Sources, hasOwn: boolean): void {
  const { plan, scope: outer } = call
  const { secrets } = plan.rules
  const hasOtherSecrets = secrets && outer?.fields && outer.secrets !== secrets
  if (!hasOwn && !hasOtherSecrets) return
  const rules = secretsSlot(plan)?.rulesFor(call) ?? plan.rules
  const [under, over] = sources.map((list) =>
    list.map((source) => fieldsFrom(source, call.args, plan, rules)),
  )
  const inherited = hasOtherSecrets ? eventValue(rules, outer.fields) : outer?.fields
  const fields = [...under, inherited, ...over].reduce<Record<string, unknown>>(
    (all, each) => ({ ...all, ...(each as object) }),
    {},
  )
  call.scope = { fields: Object.keys(fields).length > 0 ? fields : undefined, secrets, hidden: outer?.hidden }
}

const FIELDS: Parts['fields'] = {
  slotFor(plan) {
    const sources = sourcesOf(plan)
    const hasOwn = sources.flat().length > 0
    // Fields that it inherits may have to be copied again, under its own secret names.
    return hasOwn || (plan.trees && plan.secrets)
      ? { enter: (call) => enter(call, sources, hasOwn) }
      : undefined
  },
}

/** Links the part. */
export const linkFields = (): void => linkPart('fields', FIELDS)
