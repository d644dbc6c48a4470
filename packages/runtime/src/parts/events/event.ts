// Makes the structured event of a call's present phase.
import {
  argNamesOf,
  chosen,
  isObject,
  type LogEvent,
  type LoggedCall,
  partNamed,
  type Plan,
  shared,
} from '../../core'
import { eventArguments } from './arguments'
import { EventReader } from './copy'

/** The snapshots that an event's values were copied from, and the names of its arguments. */
export interface Sources {
  reader: EventReader
  args: unknown[] | undefined
  names: string[]
  outcome: unknown
  instance: unknown
}

/** Adds to an event what only some sinks write. They link it, so that no other bundle has it. */
export interface Annotator {
  annotate(event: LogEvent, call: LoggedCall, sources: Sources): void
}

/** Gives what makes the events of a plan's calls. */
export function eventMaker(plan: Plan): (call: LoggedCall) => LogEvent {
  const { className, title, site, config } = plan
  const { include } = config
  const { file } = site.owner
  const { line } = site
  const { kind } = site.traits
  const methodName = String(site.name)
  const names = argNamesOf(plan)
  const classNames = config.sink!.classNames
  const annotator = partNamed<Annotator>('marks')
  const [done, failed] = [`${title} -> done`, `${title} -> error`]

  return (call) => {
    const { phase, value, receiver, hasEnded, frame } = call
    const reader = new EventReader(call.rules, classNames)
    const event: LogEvent = {
      phase,
      level: call.level as LogEvent['level'],
      message: hasEnded ? (phase === 'done' ? done : failed) : title,
      className,
      methodName,
      callId: frame?.callId ?? (call.id ??= ++shared.lastCallId),
    }
    frame?.addTo(event)
    let args: unknown[] | undefined
    let outcome: unknown
    let instance: unknown
    if (chosen(include.args, hasEnded))
      event.args = eventArguments(reader, (args = plan.showArgs(call.args)), names, !!classNames)
    if (include.result && value !== undefined) {
      const copy = reader.copyWhole((outcome = reader.read(value)))
      if (phase === 'done') event.result = copy
      else event.error = copy
    }
    if (chosen(include.classInstance, hasEnded) && isObject(receiver))
      event.instance = reader.copyWhole((instance = reader.read(receiver)))
    if (hasEnded) event.durationMs = call.durationMs
    if (file) event.file = file
    if (line) event.line = line
    if (call.scope?.fields) event.fields = { ...call.scope.fields }
    if (kind) event.kind = kind
    annotator?.annotate(event, call, { reader, args, names, outcome, instance })
    return event
  }
}
