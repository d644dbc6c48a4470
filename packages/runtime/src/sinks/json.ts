import { toJson } from '../json'
import { epochNow } from '../parts/clock'
import type { LogEvent, Sink } from '../core'
import { linkMarks } from '../parts/events'
import { eventWriter } from './event-text'
import { listed, origin } from './unlisted'

/** To the microsecond. Printing a fraction as such takes a tenth of a line's time, and two integers do not. */
function timeText(ms: number): string {
  const whole = Math.floor(ms)
  const seconds = Math.floor(whole / 1000)
  const micros = `${1_000_000 + (whole - seconds * 1000) * 1000 + Math.floor((ms - whole) * 1000)}`
  return seconds > 0 ? `${seconds}${micros.slice(1, 4)}.${micros.slice(4)}` : `${ms}`
}

/** A sink that writes one line of JSON for each event. `write` takes it without a line end. Default: `console.log`. */
export function jsonSink(write: (line: string) => void = (line) => console.log(line)): Sink {
  if (typeof write !== 'function') throw new TypeError('logweave: the write of jsonSink must be a function')
  linkMarks()
  const ending = toJson(origin())
    .replace(/^{(?=")/, '{,')
    .slice(1)
  const textOf = eventWriter(
    ({ phase, level, message, className, methodName }) => ({ phase, level, message, className, methodName }),
    '{',
  )
  return (event: LogEvent) => {
    const time = event.at === undefined ? `,"at":${timeText(epochNow())}` : ''
    return write((textOf(event) ?? toJson(listed(event)).slice(0, -1)) + time + ending)
  }
}
