import { shared } from '../core'

const steadyNow = (): number => (globalThis.performance ?? Date).now()
const pausedMs = (): number => shared.pausedMs?.[0] ?? 0

/** Milliseconds on a clock that does not jump, and that stands still while `logweave run` weaves a file. */
export const now = (): number => steadyNow() - pausedMs()

let origin = 0

/** What to add to the steady clock for the time since the epoch. It follows the wall clock when that is set or drifts. */
export function epochOffset(steady = steadyNow()): number {
  if (!(Math.abs(origin + steady - Date.now()) < 50)) origin = Date.now() - steady
  return origin
}

/** `now`, since the epoch. */
export function epochNow(): number {
  const steady = steadyNow()
  return steady - pausedMs() + epochOffset(steady)
}
