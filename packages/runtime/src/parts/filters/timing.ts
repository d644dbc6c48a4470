// Durations, and `slowMs`.
import { type Plan, setLevel } from '../../core'
import { now } from '../clock'

declare module '../../core/call/call' {
  interface CallPlan {
    /** Whether each end has its duration. */
    isTimed?: boolean
  }

  interface LoggedCall {
    startedAt?: number
    /** At the end, where it is to be shown. */
    durationMs?: number
  }
}

/** Has a plan time its calls. */
export function planTiming(plan: Plan): void {
  const { begin, end, config, isTimed } = plan
  const { slowMs } = config
  // A recording tells the time of logging from the program's own.
  const countsLogging = ON_SERVER && !!plan.site.owner.run && !!config.sink
  plan.begin = (call) => {
    if (slowMs !== undefined) call.awaitsEnd = true
    const before = ON_SERVER && countsLogging && call.isOn ? now() : undefined
    try {
      begin(call)
    } finally {
      // After the start line, so that a duration is the method's own.
      call.startedAt = now()
      if (ON_SERVER && before !== undefined) call.frame?.chargeParent(call.startedAt - before)
    }
  }
  plan.end = (call) => {
    const endedAt = now()
    // A clock can be set back, or replaced by a test's.
    const elapsed = call.startedAt === undefined ? 0 : Math.max(endedAt - call.startedAt, 0)
    const isSlow = call.phase === 'done' && elapsed > slowMs! && !call.isTooDeep
    if (isSlow) setLevel(call, config.level === 'error' ? 'error' : 'warn')
    if (isSlow || isTimed) call.durationMs = elapsed
    end(call)
    if (ON_SERVER && countsLogging && call.isOn && call.frame?.parentId !== undefined)
      call.frame.chargeParent(now() - endedAt)
  }
}
