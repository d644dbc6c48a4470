// Keeps reading from running the program's code: `passive`, `serializer`, `untracked`, and no Proxy's trap under `auto`.
import {
  catchRejection,
  type Fields,
  isEnvironment,
  isFunction,
  isPlain,
  linkPart,
  opaque,
  type Part,
  peek,
  type Plan,
  type ReceiverGuard,
  report,
  type Rules,
  standInView,
  tagOf,
  UNREADABLE,
} from '../../core'
import { hasTraps, typeTests } from '../proxies'
import { isProgramCode, PROXY, readPassively } from './reading'

declare module '../../core/values/reader' {
  interface Rules {
    passive?: boolean
    /** Whether an instance shows its class alone. */
    hidesInstances?: boolean
    /** It must not throw. */
    serializer?(value: object): unknown
  }

  interface Shown {
    /** Whether the view is what the `serializer` has given. */
    isReplaced?: boolean
  }
}

const BUILT_IN = /^(Date|RegExp|Map|Set|Bytes|Number|String|Boolean|BigInt|Headers|URLSearchParams|FormData)$/

/** What is called or read, on the way to showing a built-in object. */
// prettier-ignore
const USED_IN_READING = [
  'valueOf', 'toString', 'toISOString', 'subarray', 'length', 'source', 'flags', 'global', Symbol.iterator, Symbol.toPrimitive,
]

function makePassive(rules: Rules): void {
  const { view } = rules
  if (ON_SERVER) rules.isOffLimits = hasTraps
  rules.mayNotRun = isProgramCode
  rules.read = readPassively
  rules.isUsualKey = () => false
  rules.view = (value, shown, reader, isFinal) =>
    BUILT_IN.test(tagOf(value)) && USED_IN_READING.some((key) => isProgramCode(value, key))
      ? opaque(value, shown)
      : view(value, shown, reader, isFinal)
}

function askSerializerFirst(rules: Rules): void {
  const { view, serializer } = rules
  rules.view = (value, shown, reader, isFinal) => {
    const given = isFinal === undefined && !isPlain(value) ? serializer!(value) : undefined
    if (given === undefined) return view(value, shown, reader, isFinal)
    shown.isReplaced = true
    return standInView(given, shown, reader, false)
  }
}

/** An instance among the arguments of a construction that `auto` logs is an injected service. */
function hideInstances(rules: Rules): void {
  const { view } = rules
  rules.hidesInstances = true
  rules.view = (value, shown, reader, isFinal) =>
    tagOf(value) === 'Object' && !isPlain(value) && !(ON_SERVER && isEnvironment(value))
      ? opaque(value, shown)
      : view(value, shown, reader, isFinal)
}

/** An injector's container builds a service for each key that is read. */
function leaveProxiesAlone(rules: Rules): void {
  rules.isOffLimits = hasTraps
  // An item is read only from a list that has been looked at.
  rules.read = (object, key) =>
    typeof key !== 'number' && hasTraps(object) ? PROXY : (object as Fields | undefined)?.[key]
}

/** A result that is off limits ends its call at once. Under `passive`, so does one that has no plain `then`. */
function leaveResultsAlone(plan: Plan): void {
  const { isPending, settle, config } = plan
  // One question to Node takes less time than asking each prototype whether it is a Proxy.
  const isPromise = ON_SERVER && !config.followThenables && !config.followObservables && typeTests().isPromise
  if (ON_SERVER)
    plan.isPending = (result) => (!isPromise || isPromise(result)) && !hasTraps(result) && isPending(result)
  plan.settle = (result, call) => {
    if (!(ON_SERVER && hasTraps(result)) && (!config.passive || isFunction(peek(result, 'then'))))
      return settle(result, call)
    call.done(result)
    return result
  }
}

const receiverTest: ReceiverGuard['receiverTest'] = ({ layer, owner }, globalConfig) =>
  (layer?.read().passive ?? owner.layer?.read().passive ?? globalConfig.passive) ? hasTraps : undefined

const PASSIVE: Part & Partial<ReceiverGuard> = {
  receiverTest: ON_SERVER ? receiverTest : undefined,

  rules(rules) {
    if (rules.passive) makePassive(rules)
    // Only the rules of an earlier release have these by now.
    if (rules.hidesInstances) hideInstances(rules)
    if (rules.serializer) askSerializerFirst(rules)
  },

  plan(plan) {
    const { config, rules, write } = plan
    const { serializer, untracked, passive } = config
    const { auto, construct } = plan.site.traits
    if (auto && construct) hideInstances(rules)
    if (ON_SERVER && auto && passive === undefined) leaveProxiesAlone(rules)
    if (passive || (ON_SERVER && rules.isOffLimits)) leaveResultsAlone(plan)
    if (untracked) plan.write = (call) => void untracked(() => write(call))
    if (!serializer) return
    rules.serializer = (value) => {
      try {
        const given = serializer(value)
        catchRejection(config, given)
        return given
      } catch (fault) {
        report(config, fault)
        return UNREADABLE
      }
    }
    askSerializerFirst(rules)
  },
}

/** Links the part. */
export const linkPassive = (): void => linkPart('passive', PASSIVE)
