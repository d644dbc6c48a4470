// Which calls and arguments are written, at which level, and what stands in for a call that has nothing to write.
import {
  type Arguments,
  knownClasses,
  linkPart,
  OFF,
  paramsOf,
  type Parts,
  type Plan,
  rank,
  type Slot,
  titleOf,
} from '../../core'
import { linkTiming } from '../timing'
import { levelOfError, shortenRepeatedError } from './errors'
import { ErrorsOnly } from './errors-only'
import { excludes, passes } from './patterns'

export { ErrorsOnly, passes }

/** Whether a call of the plan may write anything, whatever its name. */
function mayWrite({ config, isOn, leastRank, site }: Plan): boolean {
  const { errorLevel = 'error', slowMs } = config
  const logsErrors = rank(typeof errorLevel === 'function' ? 'error' : errorLevel) >= leastRank
  return (
    isOn || (!site.traits.construct && (logsErrors || (slowMs !== undefined && rank('warn') >= leastRank)))
  )
}

/** Under `auto` a construction is one line, which the nearest logged class has written by now. */
function isRepeatedConstruction({ site: { owner, traits }, prototype }: Plan): boolean {
  const received = traits.auto && traits.construct ? knownClasses(prototype) : []
  return received.includes(owner) && received.find(({ layer }) => layer) !== owner
}

/** Has a plan write nothing at all, where its levels, its name or its place among constructions say so. */
function silence(plan: Plan): boolean {
  const { filter } = plan.config
  if (mayWrite(plan)) {
    if (passes(filter, plan.title) && !isRepeatedConstruction(plan)) return false
    // No class has this name, so only a pattern that takes any class matches it.
    plan.isIdleByClass = !excludes(filter, titleOf('\0', plan.site.name))
  }
  plan.isOn = false
  plan.leastRank = Infinity
  return true
}

function slotFor(plan: Plan): Slot<'filters'> {
  const { config } = plan
  const { onlyArgs } = config.include
  const idle = silence(plan) ? OFF : new ErrorsOnly(plan)
  return {
    standIn(args) {
      const { isOn, timing, trees, secrets, site } = plan
      if (isOn || timing) return undefined
      const handsDown = !site.traits.construct && (trees?.handsDown(args) || secrets?.handsDown(args))
      return handsDown ? undefined : idle
    },
    pickArguments: onlyArgs && ((args) => picked(args, onlyArgs, paramsOf(plan))),
    errorLevel: (error) => levelOfError(config, error),
    beforeError: shortenRepeatedError,
  }
}

function picked(args: Arguments, only: readonly string[], params: string[]): unknown[] {
  const names = params.map((param) => param.split('|')[0])
  const rest = names.find((name) => name[0] === '.')
  return Array.from(args).filter((_arg, index) =>
    only.includes((names[index] ?? rest ?? '').replace('...', '')),
  )
}

const FILTERS: Parts['filters'] = { slotFor }

/** Links the part, and that which times calls. */
export function linkFilters(): void {
  linkTiming()
  linkPart('filters', FILTERS)
}
