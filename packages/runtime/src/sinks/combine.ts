import { type CallSink, isFunction, type Level, type LogEvent, type SilentEnd, type Sink } from '../core'
import { eachDespiteFaults } from './each'

const isOn = (sink: Sink, level: Level): boolean => !sink.isEnabled || sink.isEnabled(level)

/** One sink that hands each event to all of these, each under its own `isEnabled`. */
export function combineSinks(...sinks: Sink[]): Sink {
  if (!sinks.every((sink) => isFunction(sink as unknown) && isFunction(sink.isEnabled ?? sink)))
    throw new TypeError(
      'logweave: each argument of combineSinks must be a sink: a function, as must its isEnabled',
    )

  const sendTo =
    (targets: CallSink[], faults?: unknown[]) =>
    (event: LogEvent): unknown =>
      eachDespiteFaults(targets, (target, index) => isOn(sinks[index], event.level) && target(event), faults)

  function isEnabled(level: Level): boolean {
    return sinks.some((sink) => {
      try {
        return isOn(sink, level)
      } catch {
        // It fails again when the event comes, and is reported then.
        return true
      }
    })
  }

  function open(title: string, level: Level): CallSink {
    // These are thrown with the call's next event.
    const faults: unknown[] = []
    const targets = sinks.map((sink): CallSink => {
      try {
        if (sink.open && isOn(sink, level)) return sink.open(title, level)
      } catch (fault) {
        faults.push(fault)
      }
      return sink
    })
    return Object.assign(sendTo(targets, faults), {
      around: (body: () => void) =>
        targets.reduceRight((inner, target) => (target.around ? () => target.around!(inner) : inner), body)(),
      close: () => eachDespiteFaults(targets, (target) => target.close?.()),
    })
  }

  const ended = (call: SilentEnd): unknown => eachDespiteFaults(sinks, (sink) => sink.ended?.(call))
  const classNames = sinks.find((sink) => sink.classNames)?.classNames
  return Object.assign(
    sendTo(sinks),
    { isEnabled, ended, classNames },
    sinks.some((sink) => sink.open) && { open },
  )
}
