// Ends a call with the thenable or the Observable that it returns.
import {
  guard,
  isFunction,
  isObject,
  linkPart,
  type Outcome,
  type Parts,
  type Plan,
  read,
  type Slot,
} from '../../core'
import { followObservable, isPlainObservable, type Observable } from './observables'
import { watchThenable } from './thenables'

function isThenable(value: object, { config, rules }: Plan): boolean {
  const hasThen = (): boolean => isFunction(read(value, 'then'))
  return !!guard(config, config.untracked ? () => config.untracked!(hasThen) : hasThen, undefined, rules)
}

class Following implements Slot<'following'> {
  constructor(private readonly plan: Plan) {}

  takes(result: unknown): result is Observable {
    return !!this.plan.config.followObservables && isObject(result) && isPlainObservable(result)
  }

  follow(result: object, call: Outcome): unknown {
    const { plan } = this
    if (this.takes(result)) return followObservable(result, call, plan.site.owner)
    const isWatched =
      plan.config.followThenables &&
      isThenable(result, plan) &&
      watchThenable(
        result,
        (value) => call.done(value),
        (error) => call.fail(error),
      )
    if (!isWatched) call.done(result)
    return result
  }
}

const FOLLOWING: Parts['following'] = {
  slotFor: (plan) =>
    plan.config.followThenables || plan.config.followObservables ? new Following(plan) : undefined,
}

/** Links the part. */
export const linkFollowing = (): void => linkPart('following', FOLLOWING)
