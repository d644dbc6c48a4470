import { type Call, OFF, standIn } from '../call/call'
import type { CallPlan } from '../call/plan'
import { defaults } from '../config/defaults'
import { excludes, passes } from '../config/filter'
import type { Layer } from '../config/layer'
import { rank } from '../config/levels'
import { merge } from '../config/merge'
import type { IClassLoggerConfig, ResolvedConfig } from '../config/types'
import { writeEvent } from '../output/events'
import { guard } from '../output/faults'
import { titleOf } from '../output/moment'
import { writeLine } from '../output/lines'
import { openingsFor } from '../output/usual-line'
import { secretsOf } from '../values/secrets'
import { UNREADABLE } from '../values/text'
import type { Origin } from './origin'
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

/** Makes a plan. */
export function makePlan(
  { owner, name, line, traits, layer, output, neighbour }: Origin,
  globalConfig: IClassLoggerConfig,
  { className, params, classLayer, allLayers }: Setting,
  failLate: CallPlan['failLate'],
): Plan {
  const layers = [layer, classLayer, neighbour?.layer, ...allLayers]
  const configs = layers.map((each) => each?.read())
  const [ofMember, ofClass] = configs
  const secret = { redact: configs.flatMap((each) => each?.redact ?? []) }
  const config = [globalConfig, secret, ofClass, ofMember].reduce(merge<ResolvedConfig>, defaults)
  const { include, sink, errorLevel, slowMs, filter, serializer } = config

  const title = titleOf(className, name)
  const secrets = secretsOf(secret.redact.length ? config.redact : globalConfig.redact)
  const { names, show, isSelective } = readParameters(params, secrets?.isSecret, include.onlyArgs)
  const reaches = (level: string): boolean => rank(level) >= rank(config.minLevel ?? 'trace')
  const isOn = reaches(config.level)
  const isTimed = slowMs !== undefined || !!(sink || include.duration)
  const logsErrors = typeof errorLevel !== 'string' || reaches(errorLevel)
  const logsSlowCalls = slowMs !== undefined && reaches('warn')
  const isOff =
    config.enabled === false ||
    !(traits.construct ? isOn && include.construct : isOn || logsErrors || logsSlowCalls)
  const isFiltered = !passes(filter, title)
  const { tree } = owner

  const plan: Plan = {
    className,
    name,
    title,
    argNames: names,
    file: owner.file,
    line,
    config,
    rules: {
      ...config.limits,
      secrets,
      serializer: serializer && ((value) => guard(config, () => serializer(value), UNREADABLE)),
    },
    output: output ?? (sink ? writeEvent : writeLine),
    openings: undefined,
    isOn,
    isTimed,
    isSpan: !traits.construct && !traits.generator,
    hidesResult: !!(traits.getter && secrets?.isSecret!(String(name).replace('#', ''))),
    locate: tree && (() => tree.locate(className === owner.name ? undefined : owner.name)),
    shownArguments: show,
    reaches,
    isEnabled: (level) => sink?.isEnabled === undefined || !!sink.isEnabled(level),
    failLate,
    idle: OFF,
    // No class has this name, so only a pattern that takes any class matches it.
    isOffByName: isFiltered && !isOff && !excludes(filter, titleOf('\0', name)),
    isStale: layers.some((each) => each?.live)
      ? () => layers.some((each, index) => each?.read() !== configs[index])
      : undefined,
  }
  if (!isOff && !isFiltered) plan.idle = isOn || isTimed ? undefined : standIn(plan)
  if (isOn && !(output || isTimed || isSelective || config.untracked)) plan.openings = openingsFor(plan)
  return plan
}
