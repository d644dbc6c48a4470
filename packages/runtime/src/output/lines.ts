import { shared } from '../shared'
import { dataCopy } from '../values/data-copy'
import { isObject, isPromise } from '../values/kind'
import { type Rules, Walk } from '../values/walk'
import { guard } from './faults'
import { isEnd, type Output } from './moment'
import type { IClassLoggerFormatterEndData } from './types'
import { isUntouched } from './untouched'

/** Replaces the values by copies without secrets. They have been read once, so only the limits still apply. */
function hideSecrets(data: IClassLoggerFormatterEndData, rules: Rules): void {
  const copy = (value: unknown): any => dataCopy(new Walk(rules, 'data'), value)
  data.args = data.args.map(copy)
  data.classInstance = isObject(data.classInstance) ? copy(data.classInstance) : undefined
  if ('result' in data) data.result = copy(data.result)
  shared.writing = { ...rules, secrets: undefined, serializer: undefined }
}

/** Writes text, through the formatter, to `log` or `logError`. */
export const writeLine: Output = ({ subject, phase, args, receiver, value, durationMs, position }) => {
  const { config, rules } = subject
  const { formatter, include } = config
  const data = {
    args,
    classInstance: receiver,
    className: subject.className,
    include,
    propertyName: subject.name,
  } as IClassLoggerFormatterEndData
  if (isEnd(phase)) {
    data.error = phase === 'error'
    data.result = value
    if (durationMs !== undefined) data.durationMs = durationMs
  }
  if (include.argNames) data.argNames = subject.argNames
  position?.addTo(data)
  // The default formatter redacts as it prints.
  if (rules.secrets && !isUntouched(formatter)) hideSecrets(data, rules)

  const log = data.error ? config.logError : config.log
  const line: unknown = isEnd(phase) ? formatter.end(data) : formatter.start(data)
  return isPromise(line) ? line.then((text) => guard(config, () => log(text as string))) : log(line as string)
}
