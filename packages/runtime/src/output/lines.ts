import type { Call } from '../call/call'
import { guard, isPromise } from '../call/faults'
import { redactedCopy } from '../values/redact'
import { Walk } from '../values/walk'
import { dataLine } from './data-line'
import type { IClassLoggerFormatterEndData, LogEvent, Output } from './types'

function format(
  call: Call,
  phase: LogEvent['phase'],
  value: unknown,
  durationMs: number | undefined,
): string {
  const { config, site, className, isSecret, argNames } = call.plan
  const { formatter, include, limits } = config
  const data = {
    args: call.argList(),
    classInstance: call.receiver,
    className,
    include,
    propertyName: site.name,
  } as IClassLoggerFormatterEndData
  if (include.argNames) data.argNames = argNames
  if (isSecret) {
    const walk = new Walk(limits, isSecret)
    data.args = data.args.map((arg) => redactedCopy(walk, arg))
    data.classInstance = redactedCopy(new Walk(limits, isSecret), call.instance())
  }
  if (phase === 'start' || phase === 'construct') return formatter.start(data)

  data.error = phase === 'error'
  data.result = isSecret ? redactedCopy(new Walk(limits, isSecret), value) : value
  if (durationMs !== undefined) data.durationMs = durationMs
  return formatter.end(data)
}

/** Writes text, through the formatter, to `log` or `logError`. */
export const writeLine: Output = (call, phase, _level, value, durationMs) => {
  const { config } = call.plan
  const log = phase === 'error' ? config.logError : config.log
  const quick = phase !== 'error' && dataLine(call, phase === 'done', value, durationMs)
  if (quick) return log(quick)
  const line: unknown = format(call, phase, value, durationMs)
  return isPromise(line) ? line.then((text) => guard(config, () => log(text as string))) : log(line as string)
}
