// Hands a call to its formatter, or writes the default line where that would come to the same.
import {
  argNamesOf,
  catchRejection,
  guard,
  type IClassLoggerFormatter,
  type IClassLoggerFormatterEndData as Data,
  isObject,
  isPromise,
  type LoggedCall,
  type Plan,
  type Rules,
  rulesOf,
  type Slot,
  under,
  writeLine,
} from '../../core'
import { dataCopy } from './data-copy'
import { namedList, writeDefaultLine } from './default-line'
import { stock } from './untouched'

function dataOf(call: LoggedCall, argNames: string[] | undefined): Data {
  const { site, className, config } = call.plan
  // A request gains its body at the end.
  if (!call.shownArgs || site.traits.kind) call.shownArgs = Array.from(call.showArgs())
  const data = {
    args: call.shownArgs,
    classInstance: call.receiver,
    className,
    include: config.include,
    propertyName: site.name,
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

/** Replaces the values by copies without secrets. Those have been read once, so only the limits still apply to them. */
function giveCopies(data: Data, { rules, receiver, plan: { config } }: LoggedCall): Rules {
  data.args = data.args.map((arg) => dataCopy(rules, arg))
  data.classInstance = isObject(receiver) ? dataCopy(rules, receiver, receiver) : undefined
  if ('result' in data) data.result = dataCopy(rules, data.result)
  return rulesOf({ ...config.limits, passive: config.passive })
}

/** Gives a formatter the real arguments. What it inherits still hides those that are hidden by name. */
function giveRealArguments(data: Data, call: LoggedCall): Rules {
  const real = Array.from(call.showArgs(true))
  const hiddenArgs = real.filter((arg, index) => !Object.is(arg, data.args[index]))
  if (!hiddenArgs.length) return call.rules
  data.args = real
  return { ...call.rules, hiddenArgs }
}

function format(formatter: IClassLoggerFormatter, data: Data, call: LoggedCall): void {
  const { phase, plan } = call
  const { config } = plan
  const line: unknown = 'error' in data ? formatter.end(data) : formatter.start(data)
  if (!isPromise(line)) return writeLine(call, line as string)
  // By then the call may be in its next phase.
  catchRejection(
    config,
    line.then((text) => guard(config, () => writeLine({ phase, plan }, text as string))),
  )
}

function writeWith(formatter: IClassLoggerFormatter, call: LoggedCall, argNames: string[] | undefined): void {
  const data = dataOf(call, argNames)
  let { rules } = call
  if (rules.secrets)
    rules = call.plan.secrets!.isRedacted ? giveCopies(data, call) : giveRealArguments(data, call)
  under(rules, () => format(formatter, data, call))
}

/** The slot of any plan, since a call may inherit fields, and the default formatter may be patched at any time. */
export function slotFor(plan: Plan): Slot<'formatters'> {
  const { formatter = stock.formatter, include } = plan.config
  const argNames = include.argNames ? argNamesOf(plan) : undefined
  const joinArgs = argNames && namedList(argNames)
  return {
    write(call) {
      if (formatter && !stock.isUntouched?.(formatter)) writeWith(formatter, call, argNames)
      else writeDefaultLine(call, joinArgs)
    },
  }
}
