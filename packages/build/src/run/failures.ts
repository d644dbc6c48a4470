import { type Event, loadRuntime, type Sink } from './runtime'

const isBelowRoot = ({ callId, rootId = callId }: Event): boolean => callId !== rootId

/** A sink that writes a tree only where its root fails. `failuresOnly` by itself writes one at any error. */
export function failedRootsOnly(write: Sink): Sink {
  const holder = loadRuntime('sinks.cjs').failuresOnly((event) => {
    if (event.phase === 'error') event.level = 'error'
    write(event)
  })
  const sink: Sink = (event) => {
    if (event.level === 'error' && isBelowRoot(event)) event.level = 'warn'
    holder(event)
  }
  return Object.assign(sink, holder)
}
