// The calls as trees. Nothing here recurses, since a tree can be as deep as the program's stack was.
import { getOrAdd } from '../maps'
import { type Call, type Method, NONE, type Note, type PageData, State, type Stored } from '../page-data'
import { adoptFailedHooks } from './hooks'
import { layOut, type Times } from './times'

const NO_CALLS: number[] = []

/** More than a few come of a log that spans many versions of the file. */
const isClash = (count: number): boolean => count > 1 && count <= 8

/** The name of each method. Two of one name in one file, such as a function and a method, get their lines. */
function namesOf(methods: Method[]): string[] {
  const keyOf = ({ name, file }: Method): string => `${name}\n${file}`
  const counts = new Map<string, number>()
  for (const method of methods) counts.set(keyOf(method), (counts.get(keyOf(method)) ?? 0) + 1)
  return methods.map((method) =>
    isClash(counts.get(keyOf(method))!) && method.line ? `${method.name}:${method.line}` : method.name,
  )
}

/** A log, ready to be asked. A call is known by its index. */
export class Trace {
  readonly calls: Call[]
  readonly roots: number[] = []
  /** Every call, each before those below it. */
  readonly inOrder: number[] = []
  /** Each call's place in that. */
  readonly rank: Int32Array
  readonly rootOf: Int32Array
  /** How many calls each tree has, and how many of those failed. */
  readonly size: Int32Array
  readonly failures: Int32Array
  readonly times: Times
  /** Whether it is the log of a run of tests. */
  readonly hasTests: boolean
  private readonly children: (number[] | undefined)[]
  private readonly names: string[]
  private readonly notes = new Map<number, Note[]>()

  constructor(readonly data: PageData) {
    const calls = (this.calls = data.calls)
    this.hasTests = data.methods.some(({ kind }) => kind === 'test')
    if (this.hasTests) adoptFailedHooks(data)
    this.names = namesOf(data.methods)
    this.rootOf = new Int32Array(calls.length)
    this.children = calls.map(() => undefined)
    this.rank = new Int32Array(calls.length)
    this.size = new Int32Array(calls.length)
    this.failures = new Int32Array(calls.length)
    calls.forEach(({ parent }, index) =>
      (parent === NONE ? this.roots : (this.children[parent] ??= [])).push(index),
    )
    // A log without start events has each call where it ended.
    for (const list of this.children) list?.sort((a, b) => calls[a].id - calls[b].id)
    if (this.roots.every((root) => calls[root].start !== null))
      this.roots.sort((a, b) => calls[a].start! - calls[b].start! || calls[a].id - calls[b].id)
    for (const note of data.notes.toSorted((a, b) => a.order - b.order)) {
      getOrAdd(this.notes, note.call, () => []).push(note)
    }
    this.number()
    this.times = layOut(this)
  }

  private number(): void {
    const { calls, inOrder, size, failures } = this
    for (const stack = this.roots.toReversed(); stack.length > 0;) {
      const call = stack.pop()!
      this.rank[call] = inOrder.push(call) - 1
      this.rootOf[call] = this.isRoot(call) ? call : this.rootOf[calls[call].parent]
      const below = this.childrenOf(call)
      for (let index = below.length - 1; index >= 0; index--) stack.push(below[index])
    }
    for (const call of inOrder.toReversed()) {
      const { parent } = calls[call]
      size[call]++
      if (this.hasFailed(call)) failures[call]++
      if (parent === NONE) continue
      size[parent] += size[call]
      failures[parent] += failures[call]
    }
  }

  childrenOf(call: number): number[] {
    return this.children[call] ?? NO_CALLS
  }

  notesOf(call: number): Note[] {
    return this.notes.get(call) ?? []
  }

  /** A call, and all those below it. */
  treeOf(call: number): number[] {
    return this.inOrder.slice(this.rank[call], this.rank[call] + this.size[call])
  }

  /** From its root down to a call. */
  pathTo(call: number): number[] {
    const path: number[] = []
    for (; call !== NONE; call = this.calls[call].parent) path.push(call)
    return path.reverse()
  }

  isRoot(call: number): boolean {
    return this.calls[call].parent === NONE
  }

  hasFailed(call: number): boolean {
    return this.calls[call].state === State.Failed
  }

  methodOf(call: number): Method | undefined {
    return this.data.methods[this.calls[call].method]
  }

  nameOf(call: number): string {
    return this.names[this.calls[call].method] ?? `call #${this.calls[call].id}`
  }

  /** The library that a call enters, from the app or from another library. */
  libraryEnteredBy(call: number): string | undefined {
    const library = this.methodOf(call)?.library
    return this.isRoot(call) || this.methodOf(this.calls[call].parent)?.library !== library
      ? library
      : undefined
  }

  /** `src/stock.js:14`, or nothing. */
  placeOf(call: number): string {
    const { file, line } = this.methodOf(call) ?? {}
    return file ? file + (line ? `:${line}` : '') : ''
  }

  valueAt(index: number): Stored | undefined {
    return index === NONE ? undefined : JSON.parse(this.data.values[index])
  }
}
