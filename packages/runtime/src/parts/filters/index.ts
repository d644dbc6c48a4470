// Which calls are written, at which level and with which duration, and what stands in for those that are not.
import { knownClasses, linkPart, OFF, paramsOf, type Part, type Plan } from '../../core'
import { planErrors } from './errors'
import { makeIdle, wakeAncestors } from './idle'
import { passes } from './patterns'
import { planTiming } from './timing'

declare module '../../core/call/call' {
  interface CallPlan {
    /** Whether a call that writes nothing still has something for the calls below it. */
    handsDown?(isSilent: boolean): boolean
  }
}

function pickArguments(plan: Plan, only: readonly string[]): void {
  const { showArgs } = plan
  const names = paramsOf(plan).map((param) => param.split('|')[0])
  const rest = names.find((name) => name[0] === '.')
  const isPicked = (_arg: unknown, index: number): boolean =>
    only.includes((names[index] ?? rest ?? '').replace('...', ''))
  plan.showArgs = (args, areReal) => showArgs(args, areReal).filter(isPicked)
}

/** Whether a call of the plan may write anything, whatever its name. */
function mayWrite({ config, reaches, site }: Plan): boolean {
  const { level, errorLevel = 'error', slowMs } = config
  if (reaches(level)) return true
  const logsErrors = typeof errorLevel === 'function' ? reaches('error') : reaches(errorLevel)
  return !site.traits.construct && (logsErrors || (slowMs !== undefined && reaches('warn')))
}

/** Under `auto` a construction is one line, which the nearest logged class has written by now. */
function isRepeatedConstruction({ site: { owner, traits }, prototype }: Plan): boolean {
  const received = knownClasses(prototype)
  return (
    !!traits.auto &&
    !!traits.construct &&
    received.includes(owner) &&
    received.find(({ layer }) => layer) !== owner
  )
}

const FILTERS: Part = {
  plan(plan) {
    const { config } = plan
    const { filter, include, slowMs } = config
    const isOff = !mayWrite(plan)
    const isSilent = isOff || !passes(filter, plan.title)
    if (isSilent) plan.reaches = () => false
    if (include.onlyArgs) pickArguments(plan, include.onlyArgs)
    planErrors(plan)
    plan.isTimed ||= include.duration
    const isTimed = !isSilent && (plan.isTimed || slowMs !== undefined)
    if (isTimed) planTiming(plan)

    if (isRepeatedConstruction(plan)) return void (plan.idle = OFF)
    if (!plan.idle && (plan.reaches(config.level) || isTimed || plan.handsDown?.(isSilent))) return
    if (isSilent) plan.idle = OFF
    if (ON_SERVER) makeIdle(plan, isSilent && !isOff)
  },
  bind: ON_SERVER ? wakeAncestors : undefined,
}

/** Links the part. */
export const linkFilters = (): void => linkPart('filters', FILTERS)
