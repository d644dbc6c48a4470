// Makes the structured events of a plan's calls, and hands them to its `sink`.
import {
  argNamesOf,
  catchRejection,
  chosen,
  guard,
  isObject,
  type Level,
  type LogEvent,
  type LoggedCall,
  partNamed,
  type Plan,
  shared,
  type Sink,
  type Slot,
} from '../../core'
import { eventArguments } from './arguments'
import { EventReader } from './copy'

const closeSink = ({ plan, sink }: LoggedCall): void => catchRejection(plan.config, sink!.close?.())

/** The slot of a plan that has a sink. */
export class ToSink implements Slot<'events'> {
  readonly names: string[]
  readonly doneMessage: string
  /** Only some sinks write marks. They link them, so that no other bundle has them. */
  readonly marks = partNamed('marks')
  readonly Reader = (this.marks?.Reader as typeof EventReader | undefined) ?? EventReader

  constructor(
    readonly plan: Plan,
    readonly sink: Sink,
  ) {
    this.names = argNamesOf(plan)
    this.doneMessage = `${plan.title} -> done`
  }

  isEnabled(level: Level): boolean {
    return !this.sink.isEnabled || !!this.sink.isEnabled(level)
  }

  open(call: LoggedCall): void {
    const { plan, sink } = this
    const { construct, generator, kind } = plan.site.traits
    call.wasOn = call.isOn
    // A construction has no end, and a generator may have none.
    if (call.isOn && sink.open && !construct && !generator && !kind)
      call.sink = sink.open(plan.title, plan.config.level)
  }

  write(call: LoggedCall): void {
    catchRejection(this.plan.config, (call.sink ?? this.sink)(eventOf(this, call)))
  }

  close(call: LoggedCall): void {
    try {
      if (call.isOn || !call.wasOn || !this.sink.ended) return
      const end = { callId: call.id ?? 0, durationMs: call.durationMs! }
      call.frame?.addTo(end)
      this.sink.ended(end)
    } finally {
      if (call.sink) guard(this.plan.config, closeSink, call)
    }
  }
}

function eventOf(slot: ToSink, call: LoggedCall): LogEvent {
  const { className, title, site, config } = slot.plan
  const { include } = config
  const { phase, value, receiver, hasEnded, frame } = call
  const reader = new slot.Reader(call.rules, slot.sink.classNames)
  const event: LogEvent = {
    phase,
    level: call.level as Level,
    message: phase === 'done' ? slot.doneMessage : hasEnded ? `${title} -> error` : title,
    className,
    methodName: String(site.name),
    callId: frame?.callId ?? (call.id ??= ++shared.lastCallId),
  }
  frame?.addTo(event)
  const args = chosen(include.args, hasEnded) ? call.showArgs() : undefined
  if (args) event.args = eventArguments(reader, args, slot.names)
  if (include.result && value !== undefined) {
    if (phase === 'done') event.result = reader.copyWhole(value, 'result')
    else event.error = reader.copyWhole(value, 'error')
  }
  if (chosen(include.classInstance, hasEnded) && isObject(receiver))
    event.instance = reader.copyWhole((reader.receiver = receiver), 'instance')
  if (hasEnded) event.durationMs = call.durationMs
  if (site.owner.file) event.file = site.owner.file
  if (site.line) event.line = site.line
  if (site.owner.library) event.library = site.owner.library
  if (call.scope?.fields) event.fields = { ...call.scope.fields }
  if (site.traits.kind) event.kind = site.traits.kind
  slot.marks?.annotate(event, call, reader, slot.names, args?.length ?? 0)
  return event
}
