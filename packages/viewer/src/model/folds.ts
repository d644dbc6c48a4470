// Finds the calls that repeat, as a loop's do.
import { State } from '../page-data'
import type { Trace } from './trace'

/** Calls in a row that are the same `period` methods again and again. */
export interface Fold {
  calls: number[]
  period: number
}

const FEWEST_ROUNDS = 3

/** A call that the reader is looking for is never folded away. */
function mayFold(trace: Trace, call: number): boolean {
  const { state } = trace.calls[call]
  return (
    trace.failures[call] === 0 &&
    state !== State.Unfinished &&
    state !== State.Missing &&
    !trace.methodOf(call)?.kind
  )
}

/** How many calls from a position on are whole rounds of a period. */
function repeating(trace: Trace, list: number[], from: number, period: number): number {
  const methodAt = (index: number): number => trace.calls[list[index]].method
  let end = from
  while (
    end < list.length &&
    mayFold(trace, list[end]) &&
    trace.calls[list[end]].process === trace.calls[list[from]].process &&
    (end < from + period || methodAt(end) === methodAt(end - period))
  )
    end++
  const rounds = Math.floor((end - from) / period)
  return rounds < FEWEST_ROUNDS ? 0 : rounds * period
}

/** A list of calls with its repeats folded. */
export function folded(trace: Trace, list: number[], longestPeriod: number): (number | Fold)[] {
  const items: (number | Fold)[] = []
  for (let at = 0; at < list.length;) {
    let [length, period] = [0, 0]
    for (let tried = 1; tried <= longestPeriod; tried++) {
      const found = repeating(trace, list, at, tried)
      if (found > length) [length, period] = [found, tried]
    }
    items.push(length > 0 ? { calls: list.slice(at, at + length), period } : list[at])
    at += length || 1
  }
  return items
}

/** The calls that an item stands for. */
export const callsIn = (item: number | Fold): number[] => (typeof item === 'number' ? [item] : item.calls)
