import { durationText } from '../format'
import { State } from '../page-data'
import { lengthOf, merged, type Span } from './spans'
import type { Trace } from './trace'

/** How long some calls took together, where that is known. One that never ended took at least until the log's end. */
export function durationOf({ calls, times: { begin, end, hasWaited } }: Trace, some: number[]): string {
  const known = some.filter(
    (call) =>
      calls[call].duration !== null || (calls[call].state === State.Unfinished && end[call] > begin[call]),
  )
  const spansOf = (waited: number): Span[] =>
    known.flatMap((call): Span[] => (hasWaited[call] === waited ? [[begin[call], end[call]]] : []))
  const sign = known.some((call) => calls[call].duration === null) ? '>' : ''
  return known.length > 0 ? sign + durationText(lengthOf(spansOf(0)) + lengthOf(merged(spansOf(1)))) : ''
}
