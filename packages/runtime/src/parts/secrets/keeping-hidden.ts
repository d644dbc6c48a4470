// The slot of a plan that has no secret names. Its lines still keep hidden what other calls hide.
import type { Arguments, LoggedCall, Plan, Rules, Slot } from '../../core'
import { joinHidden } from './hidden'
import { secretsIn } from './names'
import { othersHaveSecrets, searchPostponed } from './running'
import { Search } from './search'
import { hideIn } from './thrown'

/** That slot. */
export class KeepingHidden implements Slot<'secrets'> {
  constructor(
    protected readonly plan: Plan,
    readonly isRedacted = false,
  ) {}

  handsDown(_args?: Arguments): boolean {
    return false
  }

  enter(_call: LoggedCall): void {}

  hideArguments(args: Arguments): Arguments {
    return args
  }

  hideResult(_call: LoggedCall): void {}

  /** Also where this call logs nothing, since the error may be logged further up. */
  hideInError(call: LoggedCall): void {
    call.hiddenByOutcome = new Search(secretsIn(this.plan.rules)).addThrown(call.value).finish()
    hideIn(call.value, joinHidden(call.scope?.hidden, call.hiddenByOutcome))
  }

  rulesFor(call: LoggedCall): Rules {
    const { rules } = this.plan
    searchPostponed()
    const hidden = joinHidden(call.scope?.hidden, call.hiddenByOutcome)
    const seeksRunning = othersHaveSecrets(hidden)
    return hidden || seeksRunning ? { ...rules, hidden, seeksRunning, hasCompany: seeksRunning } : rules
  }

  leave(call: LoggedCall): void {
    call.secretScope?.end()
  }
}
