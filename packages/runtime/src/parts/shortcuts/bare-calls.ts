// Takes a call that succeeds straight to its line, past the parts that have nothing to add to it.
import { type LoggedCall, type Plan, shared, type Step } from '../../core'
import { isStockFormatter } from '../formatters'

/** The config keys under which no other part touches such a call, once its plan is made. */
const PLAIN_KEYS =
  /^(log|logError|include|limits|level|minLevel|errorLevel|enabled|filter|onError|repeatErrors|methods)$/

function isBare({ config, site, rules, isTimed }: Plan): boolean {
  const { argNames, onlyArgs, start } = config.include
  const hasPlainKeys = Object.entries(config).every(
    ([key, value]) => value === undefined || PLAIN_KEYS.test(key),
  )
  return (
    hasPlainKeys &&
    !argNames &&
    !onlyArgs &&
    start !== false &&
    !isTimed &&
    !rules.secrets &&
    !site.owner.run &&
    !site.writerFor
  )
}

/** Whether the part `secrets` and the part `formatters` would hand this call on as it is. */
function isUndisturbed({ isOn }: LoggedCall): boolean {
  const running = shared.runningSecrets
  const isNothingHidden = running === undefined || running.lists.size + running.unsearched.size === 0
  return isOn && isNothingHidden && isStockFormatter()
}

/** Puts `write` ahead of the steps of a finished plan, where its config allows that. */
export function shortenBareCalls(plan: Plan, write: Step): void {
  if (!isBare(plan)) return
  const { begin, end, reaches } = plan
  const { level } = plan.config
  const isOn = reaches(level)
  plan.reaches = (asked) => (asked === level ? isOn : reaches(asked))
  plan.begin = (call) => (isUndisturbed(call) ? write(call) : begin(call))
  plan.end = (call) => (call.phase === 'done' && isUndisturbed(call) ? write(call) : end(call))
}
