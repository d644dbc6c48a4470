import { shared } from '../shared'
import { jsonCopy, leafText, put } from '../values/json-copy'
import { Walk } from '../values/walk'
import { chosen, eachNamedArgument } from './arguments'
import type { LogEvent, Output } from './types'

/** An argument, result or instance as JSON-safe data. At the top, a function or symbol is named and not dropped. */
export function eventValue(walk: Walk, value: unknown): unknown {
  return jsonCopy(
    walk,
    typeof value === 'function' || typeof value === 'symbol' ? leafText(value) : value,
    '',
    true,
  )
}

/** Writes a structured event to the sink. */
export const writeEvent: Output = (call, phase, level, value, durationMs) => {
  const { config, site, className, title, argNames, isSecret } = call.plan
  const { include, limits, sink } = config
  const moment = phase === 'done' || phase === 'error' ? 'end' : 'start'
  const event: LogEvent = {
    phase,
    level,
    message: moment === 'end' ? `${title} -> ${phase}` : title,
    className,
    methodName: String(site.name),
    callId: (call.id ||= ++shared.lastCallId),
  }

  if (chosen(include.args, moment)) {
    const walk = new Walk(limits, isSecret)
    const args = (event.args = {})
    eachNamedArgument(walk, call.argList(), argNames, (arg, name, index) => {
      if (arg !== undefined) put(args, name || index, eventValue(walk, arg))
    })
  }
  if (moment === 'end' && include.result && value !== undefined) {
    event[phase === 'done' ? 'result' : 'error'] = eventValue(new Walk(limits, isSecret), value)
  }
  if (chosen(include.classInstance, moment) && call.instance()) {
    event.instance = eventValue(new Walk(limits, isSecret), call.receiver)
  }
  if (moment === 'end') event.durationMs = durationMs
  if (site.owner.file) event.file = site.owner.file
  if (site.line) event.line = site.line
  return sink!(event)
}
