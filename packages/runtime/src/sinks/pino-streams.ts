// The streams behind a pino logger: sonic-boom's, a transport's, or several of those.
import { ignore, shared } from '../core'
import { type Destination, isOpen } from './destination'

/** As much of one as is used. */
export interface PinoStream extends Destination {
  streams?: { stream: PinoStream }[]
  /** These are sonic-boom's. */
  sync?: boolean
  minLength?: number
  _ending?: boolean
  flushSync?(): void
}

/** At the exit, sonic-boom would try the failed write again for ever. pino does the same for a broken pipe. */
function giveUp(stream: PinoStream): void {
  if (stream.minLength !== undefined) stream.flushSync = ignore
}

/** Whether a stream can be written to. At a crash, it is made to write at once. */
export function isReady(stream: PinoStream): boolean {
  if (stream.streams) return stream.streams.every((each) => isReady(each.stream))
  if (shared.isExiting && stream.minLength !== undefined) Object.assign(stream, { sync: true, minLength: 0 })
  return isOpen(stream, stream._ending, giveUp)
}
