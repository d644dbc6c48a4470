import type { LogEvent } from '../core'

/** An event, and its time on the steady clock. */
export type Held = [event: LogEvent, time: number]

/** Calls that never end must not pile up either. */
const MOST_RUNNING = 10_000

/** The events of one tree of calls, while it is not yet known whether they are wanted. Each step takes constant time. */
export class HeldTree {
  /** From `first` on. Each has its time in `times`. */
  private events: LogEvent[] = []
  private times: number[] = []
  private first = 0
  /** The starts that were due to go while their calls were still running. They are older than all of `events`. */
  private pinned: Map<number, Held> | undefined = undefined
  /** The ids of those whose calls have ended since. */
  private unpinned: number[] = []
  /** The ids of the calls that have started and not ended, and how many more there was no room for. */
  private readonly running = new Set<number>()
  private alsoRunning = 0
  dropped = 0
  /** The time of its first event. */
  beganAt = Infinity
  hasRootEnded = false
  isForgotten = false
  /** Once it is, its events pass as they come. */
  isWanted = false

  /** How many events it holds. */
  get size(): number {
    return this.events.length - this.first + (this.pinned?.size ?? 0)
  }

  /** Whether no more events are to come. */
  get isOver(): boolean {
    return this.hasRootEnded && this.running.size + this.alsoRunning === 0
  }

  start(callId: number, limit: number): void {
    if (this.running.size < Math.max(limit, MOST_RUNNING)) this.running.add(callId)
    else this.alsoRunning++
  }

  end(callId: number): void {
    if (!this.running.delete(callId) && this.alsoRunning > 0) this.alsoRunning--
    if (this.pinned?.has(callId)) this.unpinned.push(callId)
  }

  /** Holds an event, and drops the oldest where there are more than `limit`. */
  hold(event: LogEvent, time: number, limit: number): void {
    if (time < this.beganAt) this.beganAt = time
    this.events.push(event)
    this.times.push(time)
    if (this.size > limit) this.shrink(limit)
  }

  /** Gives up all that it holds, in order. */
  take(): Held[] {
    const { events, times, first, pinned = [] } = this
    this.events = []
    this.times = []
    this.unpinned = []
    this.pinned = undefined
    this.first = 0
    return [
      ...pinned.values(),
      ...events.slice(first).map((event, index): Held => [event, times[first + index]]),
    ]
  }

  /** Drops the oldest events, but no start of a call that is still running. */
  shrink(limit: number): void {
    for (; this.size > limit && this.unpinned.length > 0; this.dropped++)
      this.pinned!.delete(this.unpinned.pop()!)
    for (; this.size > limit && this.first < this.events.length; this.first++) {
      const event = this.events[this.first]
      if (event.phase === 'start' && this.running.has(event.callId))
        (this.pinned ??= new Map()).set(event.callId, [event, this.times[this.first]])
      else this.dropped++
    }
    if (this.first >= limit && this.first * 2 >= this.events.length) {
      this.events.splice(0, this.first)
      this.times.splice(0, this.first)
      this.first = 0
    }
  }
}
