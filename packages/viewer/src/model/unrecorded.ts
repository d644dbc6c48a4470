// What a tree lacks, in words.
import { counted, numberText } from '../format'
import type { Trace } from './trace'

const MOST_NAMED = 3

/** Says how many of a root's calls were only counted, if any were. */
export function countedText(trace: Trace, root: number): string | undefined {
  const counts = Object.entries(trace.data.counted[root] ?? {}).filter(
    ([, count]) => typeof count === 'number',
  )
  if (counts.length === 0) return undefined
  counts.sort((a, b) => b[1] - a[1])
  const named = counts.slice(0, MOST_NAMED).map(([name, count]) => `${name} ${numberText(count)}`)
  const more = counts.length > MOST_NAMED ? `, and ${counted(counts.length - MOST_NAMED, 'more method')}` : ''
  const all = counts.reduce((sum, [, count]) => sum + count, 0)
  return `${counted(all, 'call')} only counted: ${named.join(', ')}${more}. --filter on a method records them all.`
}
