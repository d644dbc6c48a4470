import type { LogEvent } from '../core'

/** The events of one tree of calls, while it is not yet known whether they are wanted. */
export class HeldTree {
  /** From `first` on. Each has its time on the steady clock in `times`. */
  private events: LogEvent[] = []
  private times: number[] = []
  private first = 0
  /** The starts that were due to go while their calls were still running. They are older than all of `events`. */
  private pinned: [event: LogEvent, time: number][] = []
  /** The ids of the calls that have started and not ended. They mostly end in turn, so the last is found first. */
  private readonly running: number[] = []
  dropped = 0
  /** The time of its first event. */
  beganAt = Infinity
  hasRootEnded = false
  isForgotten = false
  /** Once it is, its events pass as they come. */
  isWanted = false

  /** How many events it holds. */
  get size(): number {
    return this.events.length - this.first + this.pinned.length
  }

  /** Whether no more events are to come. */
  get isOver(): boolean {
    return this.hasRootEnded && this.running.length === 0
  }

  start(callId: number, limit: number): void {
    // Calls that never end must not pile up either.
    if (this.running.length < Math.max(limit, 10_000)) this.running.push(callId)
  }

  end(callId: number): void {
    const { running } = this
    if (running[running.length - 1] === callId) running.pop()
    else if (running.includes(callId)) running.splice(running.indexOf(callId), 1)
  }

  /** Holds an event, and drops the oldest where there are more than `limit`. */
  hold(event: LogEvent, time: number, limit: number): void {
    if (time < this.beganAt) this.beganAt = time
    this.events.push(event)
    this.times.push(time)
    if (this.size > limit) this.shrink(limit)
  }

  /** Gives up all that it holds, in order, each event with its time. */
  take(): [event: LogEvent, time: number][] {
    const { events, times, first, pinned } = this
    this.events = []
    this.times = []
    this.pinned = []
    this.first = 0
    return [
      ...pinned,
      ...events.slice(first).map((event, index): [LogEvent, number] => [event, times[first + index]]),
    ]
  }

  /** Drops the oldest events, but no start of a call that is still running. */
  shrink(limit: number): void {
    const isRunning = ({ phase, callId }: LogEvent): boolean =>
      phase === 'start' && this.running.includes(callId)
    // Looking at every pinned start for each event would be quadratic, so it waits until some call has ended.
    if (this.pinned.length > this.running.length || this.pinned.length < 20) {
      const before = this.pinned.length
      let excess = this.size - limit
      this.pinned = this.pinned.filter(([event]) => isRunning(event) || excess-- <= 0)
      this.dropped += before - this.pinned.length
    }
    while (this.size > limit && this.first < this.events.length) {
      const event = this.events[this.first]
      if (isRunning(event)) this.pinned.push([event, this.times[this.first]])
      else this.dropped++
      this.first++
    }
    if (this.first * 2 >= this.events.length) {
      this.events.splice(0, this.first)
      this.times.splice(0, this.first)
      this.first = 0
    }
  }
}
