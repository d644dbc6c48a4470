// Logs are not always kept oldest first: a store may give the newest line first, and rotated files come in any order.
import type { Event, OwnLine } from './entries'

type Entry = Event | OwnLine

const isEnd = ({ phase }: Entry): boolean => phase === 'done' || phase === 'error'

/** Whether the first entries of a log show that it is newest first: by calls that end before they start, or else by time. */
export function isNewestFirst(entries: Entry[]): boolean {
  const events = entries.filter(({ phase }) => phase !== undefined && phase !== 'construct')
  const unpaired = new Map<string, boolean>()
  let forward = 0
  for (const event of events) {
    const key = `${event.host} ${event.process} ${event.callId}`
    const wasEnd = unpaired.get(key)
    if (wasEnd === !isEnd(event)) {
      forward += wasEnd ? -1 : 1
      unpaired.delete(key)
    } else {
      unpaired.set(key, isEnd(event))
    }
  }
  if (forward !== 0) return forward < 0
  const times = entries.flatMap(({ time }) => time ?? [])
  return times.reduce((sum, time, index) => sum + Math.sign(time - (times[index - 1] ?? time)), 0) < 0
}

/** The entries of such a log, oldest first. A store that keeps whole milliseconds leaves the lines of each as they were. */
export function oldestFirst<Item extends Entry>(entries: Item[]): Item[] {
  const reversed = entries.toReversed()
  return reversed.every(({ time }) => time !== undefined)
    ? reversed.sort((a, b) => a.time! - b.time!)
    : reversed
}

/** Whether one log has the start of a call whose end the other has without a start. */
function leadsInto(a: Entry[], b: Entry[]): boolean {
  const idsOf = (entries: Entry[], ends: boolean): Set<number> =>
    new Set(entries.filter((entry) => entry.phase && isEnd(entry) === ends).map(({ callId }) => callId))
  const [started, startedLater] = [idsOf(a, false), idsOf(b, false)]
  return [...idsOf(b, true)].some((id) => started.has(id) && !startedLater.has(id))
}

/** Compares two logs by their first entries: by their times, or where those do not tell, by their calls. */
export function byAge(a: Entry[], b: Entry[]): number {
  const earliest = (entries: Entry[]): number => Math.min(...entries.map(({ time }) => time ?? Infinity))
  const firstId = (entries: Entry[]): number =>
    Math.min(...entries.map(({ phase, callId }) => (phase === 'start' ? callId : Infinity)))
  // Where one cuts a tree that `failuresOnly` has written, the times of the next may be earlier.
  const byCalls = Number(leadsInto(b, a)) - Number(leadsInto(a, b))
  const gap = earliest(a) - earliest(b)
  return (Math.abs(gap) > 1000 ? gap : byCalls) || gap || firstId(a) - firstId(b) || 0
}
