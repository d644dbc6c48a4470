// Durations, and `slowMs`.
import { linkPart, type Parts, setLevel } from '../../core'
import { now } from '../clock'

const TIMING: Parts['timing'] = {
  slotFor({ config: { include, level, slowMs }, events, leastRank }) {
    // Otherwise only a slow call gets its duration.
    const showsAll = events || include.duration
    if (leastRank === Infinity || (!showsAll && slowMs === undefined)) return undefined
    return {
      start(call) {
        if (slowMs !== undefined) call.awaitsEnd = true
        call.time = now()
      },
      stop(call) {
        const startedAt = call.time!
        // A clock can be set back, or replaced by a test's.
        const elapsed = Math.max((call.time = now()) - startedAt, 0)
        const isSlow = call.phase === 'done' && elapsed > slowMs! && !call.isTooDeep
        if (isSlow) setLevel(call, level === 'error' ? 'error' : 'warn')
        if (isSlow || showsAll) call.durationMs = elapsed
      },
    }
  },
}

/** Links the part. */
export const linkTiming = (): void => linkPart('timing', TIMING)
