// Ends a call with the thenable or the Observable that it returns.
import {
  guardReading,
  isFunction,
  isObject,
  linkPart,
  type Outcome,
  type Parts,
  type Plan,
  read,
} from '../../core'
import { followObservable, isPlainObservable, type Observable } from './observables'
import { watchThenable } from './thenables'

const isThenable = (value: object, { config, rules }: Plan): boolean | undefined =>
  guardReading(config, () => isFunction(read(value, 'then')), rules)

const FOLLOWING: Parts['following'] = {
  slotFor(plan) {
    const { followThenables, followObservables } = plan.config
    const takes = (result: unknown): result is Observable =>
      !!followObservables && isObject(result) && isPlainObservable(result)
    function follow(result: object, call: Outcome): unknown {
      if (takes(result)) return followObservable(result, call, plan.site.owner)
      if (!(followThenables && isThenable(result, plan) && watchThenable(result, call))) call.done(result)
      return result
    }
    return followThenables || followObservables ? { takes, follow } : undefined
  },
}

/** Links the part. */
export const linkFollowing = (): void => linkPart('following', FOLLOWING)
