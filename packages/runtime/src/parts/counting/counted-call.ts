// A call that is only counted, but may have secrets to hide from the calls that are recorded.
import { LoggedCall, needPart, type Plan } from '../../core'
import { ErrorsOnly } from '../filters'

/**
 * A plan as a filter would leave it: a call writes nothing, and searches its arguments only once another call writes.
 * A frame is most of such a call's cost. Without one, it hides only what a running call hides from any other.
 */
export function silenced(plan: Plan, hasFrame: boolean): Plan {
  const copy: Plan = { ...plan, isOn: false, leastRank: Infinity }
  copy.trees = hasFrame ? needPart('trees').slotFor(copy) : undefined
  copy.timing = undefined
  return copy
}

/** A call of such a plan. It is still recorded if it throws. */
export class CountedCall extends LoggedCall {
  override fail(error: unknown): unknown {
    return new ErrorsOnly(this.plan).fail(super.fail(error), this.receiver, this.args)
  }
}
