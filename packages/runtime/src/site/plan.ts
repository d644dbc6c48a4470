import { ErrorsOnly, OFF } from '../call/ending'
import type { Call, CallPlan } from '../call/plan'
import { defaults } from '../config/defaults'
import { excludes, passes } from '../config/filter'
import type { Layer } from '../config/layer'
import { rank } from '../config/levels'
import { merge } from '../config/merge'
import type { IClassLoggerConfig, MergedConfig, ResolvedConfig } from '../config/types'
import { writeEvent } from '../events/event'
import { writeLine } from '../lines/line'
import { openingsFor } from '../lines/usual-line'
import { guard } from '../output/faults'
import { titleOf } from '../output/moment'
import { isFunction } from '../values/objects'
import { hides, learnKey, type Secrets, secretsOf } from '../values/secrets/names'
import { UNREADABLE } from '../values/text'
import type { Rules } from '../values/walk'
import type { Origin, Traits } from './origin'
import { readParameters } from './parameters'

/** All that can be worked out ahead of a call, for one site, one class of receiver and one state of the config. */
export interface Plan extends CallPlan {
  /** What stands in for each call, where a call that succeeds has nothing to log. */
  idle: Call | undefined
  /** Whether it is `filter` that switches the site off, and might not for a class of another name. */
  isOffByName: boolean
  /** Present where the program can change a decorator's config: tells whether it has done so. */
  isStale: (() => boolean) | undefined
}

/** What depends on the receiver. */
export interface Setting {
  className: string
  params: string[]
  /** The layer of the nearest class that has one. */
  classLayer: Layer | undefined
  /** Those of every class in the chain. Only their `redact` lists count, so that no subclass uncovers a secret. */
  allLayers: (Layer | undefined)[]
}

function rulesOf(config: ResolvedConfig, secrets: Secrets | undefined, traits: Traits): Rules {
  const { serializer } = config
  return {
    ...config.limits,
    secrets,
    serializer: serializer && ((value) => guard(config, () => serializer(value), UNREADABLE)),
    passive: config.passive,
    hidesInstances: traits.auto && traits.construct,
    hidden: undefined,
    classNames: config.sink?.classNames,
  }
}

function resultTest(name: string, secrets: Secrets | undefined): CallPlan['hidesResult'] {
  const known = secrets && learnKey(secrets, name.replace('#', ''), '')
  return known?.isSecret ? (result) => hides(known, result) : undefined
}

/** A global object holds defaults, which what a call inherits overrules. All else is about the call itself. */
function fieldsOf(
  { fieldSources = [] }: MergedConfig,
  ofDecorators: (IClassLoggerConfig | undefined)[],
): CallPlan['fields'] {
  const over = [
    ...fieldSources.filter(isFunction),
    ...ofDecorators.flatMap((each) => (each?.fields ? [each.fields] : [])),
  ]
  const under = fieldSources.filter((source) => !isFunction(source))
  return under.length + over.length > 0 ? [under, over] : undefined
}

/** Makes a plan. */
export function makePlan(
  { owner, name, line, traits, layer, output, neighbour }: Origin,
  globalConfig: MergedConfig,
  { className, params, classLayer, allLayers }: Setting,
  failLate: CallPlan['failLate'],
): Plan {
  const layers = [layer, classLayer, neighbour?.layer, ...allLayers]
  const configs = layers.map((each) => each?.read())
  const [ofMember, ofClass, ofNeighbour] = configs
  const secret = { redact: configs.flatMap((each) => each?.redact ?? []) }
  const config = [globalConfig, secret, ofClass, ofMember].reduce(merge<ResolvedConfig>, defaults)
  const { include, sink, errorLevel, slowMs, filter } = config

  const title = titleOf(className, name)
  const redact = secret.redact.length ? config.redact : globalConfig.redact
  const isRedacted = !!redact?.length
  const hidesCredentials =
    ofNeighbour?.redactCredentials ?? config.redactCredentials ?? (isRedacted || !!traits.auto)
  const secrets = secretsOf(redact, hidesCredentials)
  const parameters = readParameters(params, secrets, include.onlyArgs)

  const isFiltered = !passes(filter, title)
  const reaches = (level: string): boolean => rank(level) >= rank(config.minLevel ?? 'trace')
  const isOn = reaches(config.level)
  const logsErrors = typeof errorLevel !== 'string' || reaches(errorLevel)
  const logsSlowCalls = slowMs !== undefined && reaches('warn')
  const isOff =
    config.enabled === false ||
    !(traits.construct ? isOn && include.construct : isOn || logsErrors || logsSlowCalls)
  const isSilent = isOff || isFiltered
  const isTimed = !isSilent && (slowMs !== undefined || !!(sink || include.duration))
  const { tree } = owner
  // The function of a class is for its methods, whose arguments are not the constructor's.
  const isForMethods = traits.construct && isFunction(ofClass?.fields)
  const fields = fieldsOf(globalConfig, [isForMethods ? undefined : ofClass, ofMember])
  const hasFields = !!(ofMember?.fields || ofClass?.fields)
  const hasAnyScope = hasFields || (!isSilent && (!!secrets || !!traits.request))
  const handsDown = !!tree && !traits.construct && config.enabled !== false && hasAnyScope

  const plan: Plan = {
    className,
    name,
    title,
    messages: { construct: title, start: title, done: `${title} -> done`, error: `${title} -> error` },
    argNames: parameters.names,
    file: owner.file,
    line,
    kind: traits.request ? 'request' : undefined,
    config,
    rules: rulesOf(config, secrets, traits),
    isRedacted,
    output: output ?? (sink ? writeEvent : writeLine),
    openings: undefined,
    isOn: isOn && !isSilent,
    isTimed,
    hasScope: !!(tree || secrets || fields),
    isSpan: !traits.construct && !traits.generator && !traits.request,
    hidesResult: traits.getter ? resultTest(String(name), secrets) : undefined,
    parameters,
    fields,
    tree,
    declaredIn: className === owner.name ? undefined : owner.name,
    reaches: (level) => !isSilent && reaches(level),
    isEnabled: (level) => sink?.isEnabled === undefined || !!sink.isEnabled(level),
    failLate,
    idle: undefined,
    // No class has this name, so only a pattern that takes any class matches it.
    isOffByName: isFiltered && !isOff && !handsDown && !excludes(filter, titleOf('\0', name)),
    isStale: layers.some((each) => each?.live)
      ? () => layers.some((each, index) => each?.read() !== configs[index])
      : undefined,
  }
  if (!plan.isOn && !isTimed && !handsDown) plan.idle = isSilent ? OFF : new ErrorsOnly(plan)
  if (plan.isOn && !(output || isTimed || parameters.isSelective || config.untracked))
    plan.openings = openingsFor(plan)
  return plan
}
