import { shared } from '../core'

/** Milliseconds on a clock that does not jump. */
export const now = (): number => (shared.clock ?? globalThis.performance ?? Date).now()

let origin = 0

/** What to add to that clock for the time since the epoch. It follows the wall clock when that is set or drifts. */
export function epochOffset(steady = now()): number {
  if (shared.clock) return shared.clock.timeOrigin
  const wall = Date.now()
  const isOff = (offset: number, most: number): boolean => !(Math.abs(offset + steady - wall) < most)
  if (!isOff(origin, 50)) return origin
  // The wall clock has only whole milliseconds.
  const { timeOrigin = NaN } = globalThis.performance ?? {}
  origin = isOff(timeOrigin, 2) ? wall - steady : timeOrigin
  return origin
}

/** `now`, since the epoch. */
export function epochNow(): number {
  const steady = now()
  return steady + epochOffset(steady)
}
