import { shared } from '../shared'

/** Milliseconds on a clock that does not jump, and that stands still while `logweave run` weaves a file. */
export const now = (): number => (globalThis.performance ?? Date).now() - (shared.pausedMs?.[0] ?? 0)

let origin = 0

/** What to add to `now` for the time since the epoch. It follows the wall clock when that is set or drifts. */
export function epochOffset(): number {
  const steady = (globalThis.performance ?? Date).now()
  if (!(Math.abs(origin + steady - Date.now()) < 50)) origin = Date.now() - steady
  return origin
}
