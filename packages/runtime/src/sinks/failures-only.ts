import { epochOffset, now } from '../parts/clock'
import { ignore, isFunction, isPromise, type Level, type LogEvent, type SilentEnd, type Sink } from '../core'
import { eachDespiteFaults } from './each'
import { HeldTree } from './held-tree'
import { CALLBACK, checkOptions, FLAG, type OptionRule } from './options'
import { type Holder, writeAtCrash, writeWhenSlow } from './running-trees'
import { copyOf } from './unlisted'

/** The options of `failuresOnly`, which writes a tree that has an event at the level `error`. */
export interface FailuresOnlyOptions {
  /** With `false`, only such an event of the root counts, and no error that is caught on the way. Default: `true`. */
  caught?: boolean | undefined
  /** Also writes a tree whose root has run for longer than this, be it still running. */
  slowMs?: number | undefined
  /** Also writes a tree that has an event of which this is true. */
  when?: ((event: LogEvent) => unknown) | undefined
  /** Also writes this share of all trees, from 0 to 1. */
  sample?: number | undefined
  /** The most events that are held of one tree. Default: 1000. */
  limit?: number | undefined
}

const numberFrom = (least: number, most: number) => (value: unknown) =>
  typeof value === 'number' && value >= least && value <= most

const RULES: Record<keyof FailuresOnlyOptions, OptionRule> = {
  caught: FLAG,
  slowMs: ['a number from 0 up', numberFrom(0, Infinity)],
  when: CALLBACK,
  sample: ['a number from 0 to 1', numberFrom(0, 1)],
  limit: ['a whole number from 1 up', (value) => Number.isInteger(value) && (value as number) >= 1],
}

/** The most events in all trees together, unless `limit` asks for more. */
const MOST_IN_ALL = 50_000
/** A tree takes about as much memory as this many events. */
const WEIGHT_OF_TREE = 2

class Trees implements Holder {
  /** By the id of the root, oldest first. */
  private readonly trees = new Map<number, HeldTree>()
  /** Most events belong to the same tree as the one before. */
  private lastId = 0
  private last: HeldTree | undefined = undefined
  private weight = 0
  /** Whether a look for slow trees is due. */
  private isWatching = false
  private readonly limit: number

  constructor(
    private readonly sink: Sink,
    private readonly options: FailuresOnlyOptions,
  ) {
    this.limit = options.limit ?? 1000
  }

  take(event: LogEvent): unknown {
    const { callId, phase } = event
    const rootId = event.rootId ?? callId
    const tree = this.treeOf(rootId)
    if (phase === 'start') tree.start(callId, this.limit)
    else if (phase !== 'construct') tree.end(callId)
    const hasFailed = event.level === 'error' && (callId === rootId || this.options.caught !== false)
    const isWanted = tree.isWanted || hasFailed || (phase !== 'start' && this.isSlowRoot(event))
    let isPicked = false
    try {
      if (!isWanted && this.options.when) isPicked = this.ask(event)
    } finally {
      // Also where `when` has thrown, whose fault then goes on to `onError`.
      if (!isWanted && !isPicked) this.hold(tree, rootId, event)
    }
    if (!isWanted && !isPicked) return undefined
    if (phase !== 'start') this.close(tree, rootId, callId)
    return this.write(tree, event)
  }

  ended(call: SilentEnd): unknown {
    const rootId = call.rootId ?? call.callId
    const tree = this.trees.get(rootId)
    if (!tree) return undefined
    if (tree.isWanted) this.sink.ended?.(call)
    tree.end(call.callId)
    this.close(tree, rootId, call.callId)
    return this.isSlowRoot(call) ? this.write(tree, undefined) : undefined
  }

  writeRunning(longerThanMs: number): unknown {
    const time = now()
    const isDue = (tree: HeldTree): boolean =>
      !tree.isWanted && time - tree.beganAt > longerThanMs && (longerThanMs < 0 || !tree.hasRootEnded)
    return eachDespiteFaults([...this.trees.values()].filter(isDue), (tree) => this.write(tree, undefined))
  }

  private watch(): void {
    const { slowMs } = this.options
    if (slowMs === undefined) return
    this.isWatching = true
    writeWhenSlow(this, slowMs, () => {
      this.isWatching = false
      if ([...this.trees.values()].some((tree) => !tree.isWanted && !tree.hasRootEnded)) this.watch()
    })
  }

  private ask(event: LogEvent): boolean {
    const { when } = this.options
    const answer = when!(event)
    if (!isPromise(answer)) return !!answer
    answer.catch(ignore)
    throw new TypeError('logweave: the when of failuresOnly must answer at once, and not with a promise')
  }

  private isSlowRoot({ callId, rootId = callId, durationMs }: Partial<SilentEnd>): boolean {
    return rootId === callId && durationMs! > this.options.slowMs!
  }

  private treeOf(rootId: number): HeldTree {
    let tree = rootId === this.lastId ? this.last : this.trees.get(rootId)
    if (tree === undefined) {
      this.trees.set(rootId, (tree = new HeldTree()))
      tree.isWanted = this.options.sample !== undefined && Math.random() < this.options.sample
      this.weight += WEIGHT_OF_TREE
      if (!this.isWatching) this.watch()
    }
    this.lastId = rootId
    return (this.last = tree)
  }

  private hold(tree: HeldTree, rootId: number, event: LogEvent): void {
    this.weight -= tree.size
    tree.hold(event, now(), this.limit)
    this.weight += tree.size
    if (event.phase !== 'start') this.close(tree, rootId, event.callId)
    this.keepInBounds()
  }

  private close(tree: HeldTree, rootId: number, callId: number): void {
    if (callId === rootId) tree.hasRootEnded = true
    if (tree.isOver) this.forget(tree, rootId)
  }

  private forget(tree: HeldTree, rootId: number): void {
    this.trees.delete(rootId)
    tree.isForgotten = true
    this.weight -= tree.size + WEIGHT_OF_TREE
    if (tree === this.last) this.last = undefined
  }

  /**
   * The oldest trees lose all but their running starts, and then they go. A tenth goes at once, so this is rare. Those
   * that are being written hold no events, and go only where they alone would fill the memory.
   */
  private keepInBounds(): void {
    const most = Math.max(MOST_IN_ALL, this.limit * 2)
    if (this.weight <= most) return
    const wanted = [...this.trees].filter(([, tree]) => tree.isWanted)
    const tooMany = wanted.slice(0, Math.max(wanted.length - most / 2 / WEIGHT_OF_TREE, 0))
    for (const [rootId, tree] of tooMany) this.forget(tree, rootId)
    for (const tree of this.trees.values()) {
      if (this.weight <= most * 0.9) return
      this.weight -= tree.size
      tree.shrink(0)
      this.weight += tree.size
    }
    for (const [rootId, tree] of this.trees)
      if (!tree.isWanted && this.weight > most * 0.8) this.forget(tree, rootId)
  }

  /** Writes what is held of a tree, and then its newest event. */
  private write(tree: HeldTree, newest: LogEvent | undefined): unknown {
    const held = tree.take()
    if (!tree.isForgotten) this.weight -= held.length
    if (newest) held.push([newest, now()])
    tree.isWanted = true
    const offset = epochOffset()
    // Copies, since another sink may have the same objects.
    const events = held.map(([event, time]) =>
      Object.assign(copyOf(event), { at: event.at ?? time + offset }),
    )
    if (tree.dropped > 0 && events.length > 0) events[0].dropped = tree.dropped
    tree.dropped = 0
    this.keepInBounds()
    return eachDespiteFaults(events, (event) => this.sink(event))
  }
}

/**
 * A sink that holds the events of each tree of calls. When a tree goes wrong, it writes them all to `sink`, with the
 * calls that succeeded. Of any other tree it writes nothing.
 */
export function failuresOnly(sink: Sink, options: FailuresOnlyOptions = {}): Sink {
  if (!isFunction(sink as unknown))
    throw new TypeError('logweave: failuresOnly needs a sink, such as jsonSink()')
  checkOptions('failuresOnly', options, RULES)
  const trees = new Trees(sink, { ...options })
  writeAtCrash(trees)
  return Object.assign((event: LogEvent) => trees.take(event), {
    isEnabled: sink.isEnabled && ((level: Level) => sink.isEnabled!(level)),
    ended: (call: SilentEnd) => trees.ended(call),
    classNames: sink.classNames,
  })
}
