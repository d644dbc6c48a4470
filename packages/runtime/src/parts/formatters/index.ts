// Lines from a formatter: the user's, or the default one where a line has more than class-logger's has.
import {
  argNamesOf,
  catchRejection,
  createRules,
  guard,
  type IClassLoggerFormatter,
  type IClassLoggerFormatterEndData,
  isObject,
  isPromise,
  linkPart,
  type LoggedCall,
  type Part,
  type Plan,
  type Rules,
  type Step,
  under,
} from '../../core'
import { copierFor } from './data-copy'
import { writeDefaultLine } from './default-line'
import { stock } from './untouched'

export { withReader } from './current-reader'
export { unlessHidden } from './formatter'
export { ClassLoggerFormatterService } from './stock-class'
export { withNames } from './named-arguments'

declare module '../../core/call/call' {
  interface LoggedCall {
    /** A formatter gets the same array for both lines. */
    shownArgs?: unknown[]
  }
}

type Data = IClassLoggerFormatterEndData

function dataOf(call: LoggedCall, plan: Plan, argNames: string[] | undefined): Data {
  const data = {
    // A request gains its body at the end.
    args: plan.site.traits.kind ? plan.showArgs(call.args) : (call.shownArgs ??= plan.showArgs(call.args)),
    classInstance: call.receiver,
    className: plan.className,
    include: plan.config.include,
    propertyName: plan.site.name,
  } as Data
  if (call.hasEnded) {
    data.error = call.phase === 'error'
    data.result = call.value
    if (call.durationMs !== undefined) data.durationMs = call.durationMs
  }
  if (argNames) data.argNames = argNames
  if (call.scope?.fields) data.fields = { ...call.scope.fields }
  call.frame?.addTo(data)
  return data
}

/** Replaces the values by copies without secrets. */
function hideSecrets(data: Data, rules: Rules): void {
  const copy = copierFor(rules)
  data.args = data.args.map((arg) => copy(arg))
  data.classInstance = isObject(data.classInstance) ? copy(data.classInstance) : undefined
  if ('result' in data) data.result = copy(data.result)
}

/** Gives a formatter the real arguments. What it inherits still hides those that are hidden by name. */
function revealArguments(data: Data, real: unknown[], rules: Rules): Rules {
  const hiddenArgs = real.filter((arg, index) => !Object.is(arg, data.args[index]))
  if (hiddenArgs.length === 0) return rules
  data.args = real
  return { ...rules, hiddenArgs }
}

function writerFor(plan: Plan, formatter: IClassLoggerFormatter, argNames: string[] | undefined): Step {
  const { config } = plan
  // Copies have been read once, so only the limits still apply to them.
  let rulesOfCopies: Rules | undefined

  function send(data: Data): void {
    const log = data.error ? config.logError : config.log
    const line: unknown = 'error' in data ? formatter.end(data) : formatter.start(data)
    const logText = (text: unknown): void => catchRejection(config, log(text as string))
    if (!isPromise(line)) return logText(line)
    catchRejection(
      config,
      line.then((text) => guard(config, logText, text)),
    )
  }

  return (call) => {
    const data = dataOf(call, plan, argNames)
    let { rules } = call
    if (rules.secrets) {
      if (plan.isRedacted) {
        hideSecrets(data, rules)
        rules = rulesOfCopies ??= createRules({ ...config.limits, passive: config.passive })
      } else {
        rules = revealArguments(data, plan.showArgs(call.args, true), rules)
      }
    }
    under(rules, send, data)
  }
}

const FORMATTERS: Part = {
  plan(plan) {
    const { write, config } = plan
    const argNames = config.include.argNames ? argNamesOf(plan) : undefined
    const formatter = config.formatter ?? stock.formatter
    const format = formatter && writerFor(plan, formatter, argNames)
    plan.write = (call) => {
      if (format && !stock.isUntouched?.(formatter)) format(call)
      else if (argNames || call.durationMs !== undefined || call.scope?.fields)
        writeDefaultLine(call, argNames)
      else write(call)
    }
  },
}

/** Whether a config with no `formatter` has the default one in every part. */
export const isStockFormatter = (): boolean =>
  stock.formatter === undefined || stock.isUntouched!(stock.formatter)

/** Links the part. */
export const linkFormatters = (): void => linkPart('formatters', FORMATTERS)
