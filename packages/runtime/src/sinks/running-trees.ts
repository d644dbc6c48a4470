// Lets `failuresOnly` write what is still running: once that is slow, and when the process dies. Neither keeps it alive.
import { catchRejection, guard, onFailedExit, shared } from '../core'
import { withWritesThatWait } from './last-output'

/** What holds trees. */
export interface Holder {
  /** Writes the trees whose roots have been running for longer than this. */
  writeRunning(longerThanMs: number): unknown
}

const writeRunning = (holder: Holder, ms: number): void =>
  guard(shared.config, () => catchRejection(shared.config, holder.writeRunning(ms)))

/** Has a holder write what is running when the process fails. One listener serves all, and keeps none in memory. */
export function writeAtCrash(holder: Holder): void {
  if (!globalThis.process?.prependListener) return
  if (!shared.lastWords) {
    const holders = (shared.lastWords = new Set<WeakRef<Holder>>())
    onFailedExit(() => {
      shared.isExiting = true
      withWritesThatWait(() => {
        for (const each of holders) if (each.deref()) writeRunning(each.deref()!, -1)
      })
    })
  }
  for (const each of shared.lastWords) if (!each.deref()) shared.lastWords.delete(each)
  shared.lastWords.add(new WeakRef(holder))
}

/** Taken now, since a test's fake timers would count ours among the program's. */
const startTimer = globalThis.setTimeout

/** A timer overflows past this. */
const LONGEST_WAIT = 2 ** 31 - 1

/** Has the trees written that have run for `slowMs`, in a while, and then calls `after`. */
export function writeWhenSlow(holder: Holder, slowMs: number, after: () => void): void {
  const look = (): void => (writeRunning(holder, slowMs), after())
  const timer = startTimer?.(look, Math.min(Math.max(slowMs / 4, 20), LONGEST_WAIT))
  if (typeof timer === 'object') timer.unref?.()
}
