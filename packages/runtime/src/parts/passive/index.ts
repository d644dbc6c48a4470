// Keeps reading from running the program's code: `passive`, `serializer`, `untracked`, and no Proxy's trap under `auto`.
import {
  catchRejection,
  isFunction,
  linkPart,
  mayBePromise,
  type Parts,
  peek,
  type Plan,
  proxyRestraints,
  report,
  type ResolvedConfig,
  type Slot,
  UNREADABLE,
} from '../../core'
import { fillRules } from './rules'

function slotOf({ rules, config: { untracked, followThenables, followObservables } }: Plan): Slot<'passive'> {
  const { isOffLimits, passive } = rules
  return {
    untracked: untracked && ((step, call) => untracked(() => step(call))),
    // One question to Node takes less time than asking each prototype whether it is a Proxy.
    mayFollow: (result) =>
      !isOffLimits ||
      ((followThenables || followObservables || mayBePromise(result)) && !isOffLimits(result)),
    // Under `passive`, a `then` that only a getter gives is not asked for.
    mayAwait: (result) => !isOffLimits?.(result) && (!passive || isFunction(peek(result, 'then'))),
  }
}

/** A `serializer` that fails costs only its own value. */
const guardedSerializer = (config: ResolvedConfig) => (value: object) => {
  try {
    const given = config.serializer!(value)
    catchRejection(config, given)
    return given
  } catch (fault) {
    report(config, fault)
    return UNREADABLE
  }
}

const PASSIVE: Parts['passive'] = {
  adopt: fillRules,

  slotFor(plan) {
    const { config, rules } = plan
    const { auto, covered, construct } = plan.site.traits
    // An instance among the arguments of a construction that `auto` logs is an injected service.
    if (construct && (auto || (covered && config.redactCredentials !== false))) rules.hidesInstances = true
    // An injector's container builds a service for each key that is read.
    if (auto && config.passive === undefined) Object.assign(rules, proxyRestraints)
    if (config.serializer) rules.serializer = guardedSerializer(config)
    fillRules(rules)
    return rules.isOffLimits || rules.passive || config.untracked ? slotOf(plan) : undefined
  },
}

/** Links the part. */
export const linkPassive = (): void => linkPart('passive', PASSIVE)
