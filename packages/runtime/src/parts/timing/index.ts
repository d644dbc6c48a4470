// Durations, and `slowMs`.
import { linkPart, type LoggedCall, type Parts, type Plan, setLevel, type Slot } from '../../core'
import { now } from '../clock'

class Timing implements Slot<'timing'> {
  /** A recording tells the time of logging from the program's own. */
  private readonly countsLogging: boolean

  /** Without `showsAll`, only a slow call gets its duration. */
  constructor(
    private readonly plan: Plan,
    private readonly showsAll: boolean,
  ) {
    this.countsLogging = !!plan.trees && !!plan.config.sink
  }

  start(call: LoggedCall): void {
    if (this.plan.config.slowMs !== undefined) call.awaitsEnd = true
    if (this.countsLogging && call.isOn) call.time = now()
  }

  started(call: LoggedCall): void {
    const before = call.time
    call.time = now()
    if (before !== undefined) call.frame?.chargeParent(call.time - before)
  }

  stop(call: LoggedCall): void {
    const { level, slowMs } = this.plan.config
    const startedAt = call.time
    call.time = now()
    // A clock can be set back, or replaced by a test's.
    const elapsed = startedAt === undefined ? 0 : Math.max(call.time - startedAt, 0)
    const isSlow = call.phase === 'done' && elapsed > slowMs! && !call.isTooDeep
    if (isSlow) setLevel(call, level === 'error' ? 'error' : 'warn')
    if (isSlow || this.showsAll) call.durationMs = elapsed
  }

  stopped({ isOn, frame, time }: LoggedCall): void {
    if (this.countsLogging && isOn && frame?.parentId !== undefined) frame.chargeParent(now() - time!)
  }
}

const TIMING: Parts['timing'] = {
  slotFor(plan) {
    const { include, slowMs } = plan.config
    const showsAll = !!plan.events || !!include.duration
    const mayWrite = plan.leastRank < Infinity
    return mayWrite && (showsAll || slowMs !== undefined) ? new Timing(plan, showsAll) : undefined
  },
}

/** Links the part. */
export const linkTiming = (): void => linkPart('timing', TIMING)
