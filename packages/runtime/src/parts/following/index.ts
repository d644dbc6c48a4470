// Ends a call with the thenable or the Observable that it returns.
import { guard, isFunction, isObject, linkPart, type Outcome, type Part, type Plan, read } from '../../core'
import { followObservable, isPlainObservable } from './observables'
import { watchThenable } from './thenables'

function isThenable(value: object, { config, rules }: Plan): boolean {
  const hasThen = (): boolean => isFunction(read(value, 'then'))
  return !!guard(config, config.untracked ? () => config.untracked!(hasThen) : hasThen, undefined, rules)
}

const FOLLOWING: Part = {
  plan(plan) {
    const { isPending: isPromise, follow, settle, site } = plan
    const { followThenables, followObservables } = plan.config
    if (!followThenables && !followObservables) return
    const watch = (result: object, call: Outcome): boolean =>
      watchThenable(
        result,
        (value) => call.done(value),
        (error) => call.fail(error),
      )

    plan.isPending = () => true
    plan.follow = (result, call, isHeld) => {
      if (isPromise(result)) return follow(result, call, isHeld)
      if (followObservables && isPlainObservable(result)) return followObservable(result, call, site.owner)
      if (!(followThenables && isThenable(result, plan) && watch(result, call))) call.done(result)
      return result
    }
    plan.settle = (result, call) =>
      followObservables && isObject(result) && isPlainObservable(result)
        ? followObservable(result, call, site.owner)
        : settle(result, call)
  },
}

/** Links the part. */
export const linkFollowing = (): void => linkPart('following', FOLLOWING)
