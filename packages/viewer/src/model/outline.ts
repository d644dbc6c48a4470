// The rows of a tree, as far as the reader has opened it.
import { getOrAdd } from '../maps'
import type { Note } from '../page-data'
import { type Fold, folded } from './folds'
import type { Trace } from './trace'

/** What a row shows: a call, repeated calls, or a line of the app's own. Each is the same object every time. */
export type Item = number | Fold | Note

/** One row. */
export interface Row {
  item: Item
  depth: number
  /** Absent where there is nothing to open. */
  isOpen: boolean | undefined
}

const LONGEST_PERIOD = 8
/** A tree opens by itself, a level at a time, as long as it has no more rows than this. */
const ROWS_AT_FIRST = 150
/** In one with a failure, the way to the error is to stand out. */
const ROWS_AROUND_FAILURE = 14

/** Tells the kinds of item apart. */
export const isFold = (item: Item): item is Fold => typeof item === 'object' && 'period' in item
/** The call that an item is, begins with, or belongs to. */
export const callOf = (item: Item): number =>
  typeof item === 'number' ? item : isFold(item) ? item.calls[0] : item.call

/** Whether a line of a call, the one at `index` among its lines, was written before one of its children began. */
function isBefore(trace: Trace, { call, time, order }: Note, index: number, child: number): boolean {
  const { start, opened, linesBefore } = trace.calls[child]
  // `failuresOnly` writes events long after the lines between them. Then the times tell, and within a millisecond the count.
  const isHeld = order < trace.calls[call].opened
  if (time === null || start === null || (!isHeld && Math.abs(time - start) < 1000)) return order < opened
  const hasCounts = trace.calls[trace.childrenOf(call).at(-1)!].linesBefore > 0
  if (hasCounts && Math.abs(time - start) < 3) return index < linesBefore
  return time + (Number.isInteger(time + trace.data.beganAt!) ? 0.5 : 0) < start
}

/** The tree of one root, or of some that repeat. */
export class Outline {
  private readonly open = new Set<Item>()
  private readonly inner = new Map<number, Item[]>()
  private cached: Row[] | undefined

  constructor(
    private readonly trace: Trace,
    readonly roots: number[],
  ) {
    const most = trace.failures[roots[0]] > 0 ? ROWS_AROUND_FAILURE : ROWS_AT_FIRST
    let count = roots.length
    for (let level: Item[] = roots; level.length > 0;) {
      const calls = level.filter((item) => typeof item === 'number')
      const next = count > most ? [] : calls.flatMap((call) => this.itemsIn(call))
      if ((count += next.length) > most && level !== roots) break
      if (next.length > 0) for (const call of calls) this.open.add(call)
      level = next
    }
  }

  get rows(): Row[] {
    return (this.cached ??= this.list())
  }

  setOpen(item: Item, isOpen: boolean): void {
    if (isOpen) this.open.add(item)
    else this.open.delete(item)
    this.cached = undefined
  }

  /** Opens an item, and all calls below it but those that are folded. */
  openAll(item: Item): void {
    for (const stack = [item]; stack.length > 0;) {
      const next = stack.pop()!
      this.setOpen(next, true)
      for (const below of this.itemsIn(next)) if (typeof below === 'number') stack.push(below)
    }
  }

  /** Opens all that hides a call or a line. */
  reveal(item: number | Note): void {
    const path = this.trace.pathTo(callOf(item))
    path.forEach((call, index) => {
      if (call !== item) this.setOpen(call, true)
      const fold =
        call === item
          ? undefined
          : this.itemsIn(call).find((each) => isFold(each) && each.calls.includes(path[index + 1]))
      if (fold) this.setOpen(fold, true)
    })
  }

  private itemsIn(item: Item): Item[] {
    if (typeof item !== 'number') return isFold(item) ? item.calls : []
    return getOrAdd(this.inner, item, () => this.childrenWithNotes(item))
  }

  /** A line stands between the calls that it was written between, so no fold reaches across one. */
  private childrenWithNotes(call: number): Item[] {
    const { trace } = this
    const notes = trace.notesOf(call)
    const groups: Item[][] = []
    let calls: number[] = []
    let at = 0
    for (const child of trace.childrenOf(call)) {
      for (; at < notes.length && isBefore(trace, notes[at], at, child); at++, calls = [])
        groups.push(folded(trace, calls, LONGEST_PERIOD), [notes[at]])
      calls.push(child)
    }
    return [...groups, folded(trace, calls, LONGEST_PERIOD), notes.slice(at)].flat()
  }

  private list(): Row[] {
    const { trace } = this
    const rows: Row[] = []
    const rowOf = (item: Item, depth: number): Row => {
      const hasInner =
        typeof item === 'number' ? trace.size[item] > 1 || trace.notesOf(item).length > 0 : isFold(item)
      return { item, depth, isOpen: hasInner ? this.open.has(item) : undefined }
    }
    for (const stack = this.roots.map((root) => rowOf(root, 0)).reverse(); stack.length > 0;) {
      const row = stack.pop()!
      rows.push(row)
      if (row.isOpen)
        for (const item of this.itemsIn(row.item).toReversed()) stack.push(rowOf(item, row.depth + 1))
    }
    return rows
  }
}
