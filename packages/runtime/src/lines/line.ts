import { guard } from '../output/faults'
import { isEnd, type Output } from '../output/moment'
import type { IClassLoggerFormatterEndData } from '../output/types'
import { shared } from '../shared'
import { dataCopy } from '../values/data-copy'
import { isPromise } from '../values/inspect'
import { isObject } from '../values/objects'
import { type Rules, Walk } from '../values/walk'
import { isUntouched } from './untouched'

/** Replaces the values by copies without secrets. They have been read once, so only the limits still apply. */
function hideSecrets(data: IClassLoggerFormatterEndData, rules: Rules): Rules {
  const copy = (value: unknown): unknown => dataCopy(new Walk(rules, 'data'), value)
  data.args = data.args.map(copy)
  data.classInstance = isObject(data.classInstance) ? copy(data.classInstance) : undefined
  if ('result' in data) data.result = copy(data.result)
  return { depth: rules.depth, items: rules.items, length: rules.length, passive: rules.passive }
}

/** Gives a formatter the real arguments. What it inherits still hides those that are hidden by name. */
function revealArguments(data: IClassLoggerFormatterEndData, real: unknown[], rules: Rules): Rules {
  const shown = data.args
  data.args = real
  return { ...rules, hiddenArgs: real.filter((arg, index) => !Object.is(arg, shown[index])) }
}

/** Writes text, through the formatter, to `log` or `logError`. */
export const writeLine: Output = (moment) => {
  const { subject, phase, args, formatterArgs, rules, durationMs, fields } = moment
  const { config } = subject
  const { formatter, include } = config
  const data = {
    args,
    classInstance: moment.receiver,
    className: subject.className,
    include,
    propertyName: subject.name,
  } as IClassLoggerFormatterEndData
  if (isEnd(phase)) {
    data.error = phase === 'error'
    data.result = moment.value
    if (durationMs !== undefined) data.durationMs = durationMs
  }
  if (include.argNames) data.argNames = subject.argNames
  if (fields) data.fields = { ...fields }
  moment.position?.addTo(data)
  // The default formatter redacts as it prints.
  if (rules.secrets && !isUntouched(formatter)) {
    if (subject.isRedacted) shared.writing = hideSecrets(data, rules)
    else if (formatterArgs !== args) shared.writing = revealArguments(data, formatterArgs, rules)
  }

  const log = data.error ? config.logError : config.log
  const line: unknown = isEnd(phase) ? formatter.end(data) : formatter.start(data)
  return isPromise(line) ? line.then((text) => guard(config, () => log(text as string))) : log(line as string)
}
