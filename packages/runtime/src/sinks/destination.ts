// A logger's stream that is closed, or fails, emits an `error`. With no listener, that would end the program.
import { report, shared } from '../core'

/** As much of a stream as is used. */
export interface Destination {
  on?(event: 'error', listener: (fault: unknown) => void): unknown
  destroyed?: boolean
  writableEnded?: boolean
}

const watched = /* @__PURE__ */ new WeakSet<object>()
const reported = /* @__PURE__ */ new WeakSet<object>()

function reportOnce(destination: object, fault: unknown): void {
  if (reported.has(destination)) return
  reported.add(destination)
  report(shared.config, fault)
}

/** Whether a destination can be written to. Its first fault from now on goes to `onError`, and `afterFault` hears of each. */
export function isOpen<Stream extends Destination>(
  destination: Stream,
  isClosed: unknown,
  afterFault?: (destination: Stream) => void,
): boolean {
  if (isClosed || destination.destroyed || destination.writableEnded) {
    reportOnce(
      destination,
      new Error('logweave: the logger has been closed, so its sink writes no more events'),
    )
    return false
  }
  if (!watched.has(destination)) {
    watched.add(destination)
    destination.on?.('error', (fault) => (afterFault?.(destination), reportOnce(destination, fault)))
  }
  return true
}
