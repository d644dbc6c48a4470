// Sets of stretches of time.

/** From when to when, in milliseconds. */
export type Span = [begin: number, end: number]

/** The same time as some spans cover, in order and with no overlap. */
export function merged(spans: Span[]): Span[] {
  const all: Span[] = []
  for (const [begin, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = all.at(-1)
    if (last && begin <= last[1]) last[1] = Math.max(last[1], end)
    else if (end > begin) all.push([begin, end])
  }
  return all
}

/** Their lengths added up. */
export const lengthOf = (spans: Span[]): number => spans.reduce((sum, [begin, end]) => sum + end - begin, 0)

/** The parts of a span that none of some others covers. */
export function gapsIn([from, to]: Span, others: Span[]): Span[] {
  const gaps: Span[] = []
  for (const [begin, end] of [...merged(others), [to, to]]) {
    if (Math.min(begin, to) > from) gaps.push([from, Math.min(begin, to)])
    from = Math.max(from, end)
  }
  return gaps
}

/** How many of some sorted numbers are below one. */
export function countBelow(sorted: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (sorted[middle] < limit) low = middle + 1
    else high = middle
  }
  return low
}

/** Gives what tells how much of any span some others cover. */
export function coverOf(spans: Span[]): (span: Span) => number {
  const all = merged(spans)
  const begins = all.map(([begin]) => begin)
  let sum = 0
  const sums = all.map(([begin, end]) => (sum += end - begin))
  function until(time: number): number {
    const last = countBelow(begins, time) - 1
    return last < 0 ? 0 : sums[last] - Math.max(all[last][1] - time, 0)
  }
  return ([begin, end]) => until(end) - until(begin)
}
