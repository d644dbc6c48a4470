// Keeps reading from running the program's code: `passive`, `serializer`, `untracked`, and no Proxy's trap under `auto`.
import {
  catchRejection,
  isFunction,
  linkPart,
  type LoggedCall,
  mayBePromise,
  type Parts,
  peek,
  type Plan,
  report,
  type ResolvedConfig,
  type Slot,
  type Step,
  UNREADABLE,
} from '../../core'
import { hasTraps, leaveProxiesAlone } from './proxies'
import { fillRules } from './rules'

class Passive implements Slot<'passive'> {
  readonly untracked: Slot<'passive'>['untracked']

  constructor(private readonly plan: Plan) {
    const { untracked } = plan.config
    this.untracked = untracked && ((step: Step, call: LoggedCall) => untracked(() => step(call)))
  }

  mayFollow(result: object): boolean {
    const { rules, following } = this.plan
    // One question to Node takes less time than asking each prototype whether it is a Proxy.
    return !rules.isOffLimits || ((!!following || mayBePromise(result)) && !hasTraps(result))
  }

  /** Under `passive`, a `then` that only a getter gives is not asked for. */
  mayAwait(result: unknown): boolean {
    const { rules } = this.plan
    return !rules.isOffLimits?.(result) && (!rules.passive || isFunction(peek(result, 'then')))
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

  receiverTest: ({ layer, owner }, globalConfig) =>
    (layer?.read().passive ?? owner.layer?.read().passive ?? globalConfig.passive) ? hasTraps : undefined,

  slotFor(plan) {
    const { config, rules } = plan
    const { auto, covered, construct } = plan.site.traits
    const hidesAsAuto = auto || (covered && config.redactCredentials !== false)
    // An instance among the arguments of a construction that `auto` logs is an injected service.
    if (hidesAsAuto && construct) rules.hidesInstances = true
    if (hidesAsAuto && config.passive === undefined) leaveProxiesAlone(rules)
    if (config.serializer) rules.serializer = guardedSerializer(config)
    fillRules(rules)
    return rules.isOffLimits || config.untracked ? new Passive(plan) : undefined
  },
}

/** Links the part. */
export const linkPassive = (): void => linkPart('passive', PASSIVE)
