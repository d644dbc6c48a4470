// Where the reader is: in which root, and on which row.
import { getOrAdd } from '../maps'
import { faultOf, isFailedRoot } from '../model/errors'
import { callsIn, type Fold, folded } from '../model/folds'
import { callOf, type Item, Outline } from '../model/outline'
import type { Trace } from '../model/trace'
import type { Note } from '../page-data'

/** An entry in the list of roots. */
export type Entry = number | Fold

/** The reader's place. Each change calls `onChange`. */
export class Place {
  readonly entries: Entry[]
  entry!: Entry
  outline!: Outline
  selected!: Item
  /** Whether the last move was one by the keys, to a row nearby. */
  isStep = false
  onChange = (): void => {}
  /** So that a tree is found again as it was left. */
  private readonly outlines = new Map<Entry, Outline>()
  private readonly entryOfRoot = new Map<number, Entry>()

  constructor(readonly trace: Trace) {
    const entries = (this.entries = folded(trace, trace.roots, 1))
    for (const entry of entries) for (const root of callsIn(entry)) this.entryOfRoot.set(root, entry)
    const roots = entries.filter((entry) => typeof entry === 'number')
    const largest = (a: number, b: number): number => (trace.size[b] > trace.size[a] ? b : a)
    this.openEntry(
      roots.find((root) => isFailedRoot(trace, root)) ??
        roots.find((root) => faultOf(trace, root) !== undefined) ??
        roots.find((root) => trace.methodOf(root)?.kind) ??
        (roots.length > 0 ? roots.reduce(largest) : entries[0]),
    )
  }

  /** The selected call, or the one that the selected row begins with or belongs to. */
  get call(): number {
    return callOf(this.selected)
  }

  /** Shows a root's tree, at its error if it has one. */
  openEntry(entry: Entry): void {
    const [root] = callsIn(entry)
    this.goTo(faultOf(this.trace, root) ?? root)
  }

  /** Shows a call or a line, in whichever tree it is. */
  goTo(item: number | Note): void {
    const entry = (this.entry = this.entryOfRoot.get(this.trace.pathTo(callOf(item))[0])!)
    this.outline = getOrAdd(this.outlines, entry, () => new Outline(this.trace, callsIn(entry)))
    this.outline.reveal(item)
    this.select(item)
  }

  select(item: Item, isStep = false): void {
    this.isStep = isStep
    this.selected = item
    this.onChange()
  }
}
