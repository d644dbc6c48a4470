// The slot of a plan. It hides arguments and results by their names, and finds the texts to keep hidden. Where no name
// is secret, its lines still keep hidden what other calls hide.
import {
  type Arguments,
  guardReading,
  isObject,
  type LoggedCall,
  paramsOf,
  type Plan,
  REDACTED,
  type Rules,
  type Slot,
} from '../../core'
import { joinHidden } from './hidden'
import { hides, type Secrets, secretsIn } from './names'
import { isNamedBefore } from './pairs'
import { hidesArgument, type SecretRange, secretRanges } from './parameters'
import { hold, postpone, release, running } from './running'
import { SecretScope } from './scope'
import { Search } from './search'
import { hideIn } from './thrown'

/** That slot. */
export class SecretsSlot implements Slot<'secrets'> {
  readonly secrets: Secrets
  readonly ranges: SecretRange[]
  /** The member's name, where that is a secret's: a getter `password`, or `getToken()`. */
  private readonly secretName: string | undefined
  /** Whether its result may be a secret: by that name, or by its argument, as in `get('DB_PASSWORD')`. */
  private readonly mayGiveSecret: boolean

  constructor(
    private readonly plan: Plan,
    readonly isRedacted: boolean,
  ) {
    const { isSecret, hidesCredentials } = (this.secrets = secretsIn(plan.rules))
    const name = String(plan.site.name).replace('#', '')
    const mayBeNamed = plan.site.traits.getter || (hidesCredentials && /^[\w$]+$/.test(name))
    this.ranges = secretRanges(paramsOf(plan), this.secrets)
    this.secretName = mayBeNamed && isSecret?.(name) ? name : undefined
    this.mayGiveSecret = !!isSecret && (!!this.secretName || /^(get|read|require|env)/.test(name))
  }

  /** Without `callTree`, only a parameter's name is reason enough to pay for a call that writes nothing. */
  handsDown(args?: Arguments): boolean {
    const mayHaveAny = this.plan.site.owner.capture ? !!this.secrets.isSecret : this.ranges.length > 0
    return mayHaveAny && (!args || this.mayGiveSecret || mayHoldSecrets(this, args))
  }

  enter(call: LoggedCall): void {
    const { args } = call
    const { traits } = this.plan.site
    if (this.mayGiveSecret) call.awaitsEnd = true
    if (!mayHoldSecrets(this, args)) return
    const scope = new SecretScope(call.scope, this, args, traits.async || traits.generator)
    // A call that is on searches before its body can change the arguments. If nothing is hidden, it needs no scope.
    if (!call.isOn) postpone(scope)
    else if (!scope.search()) return
    call.scope = call.secretScope = scope
    call.awaitsEnd = true
  }

  hideArguments(args: Arguments): Arguments {
    let shown: unknown[] | undefined
    for (let index = 0; index < args.length; index++)
      if (hidesArgument(this, args, index)) (shown ??= Array.from(args))[index] = REDACTED
    return shown ?? args
  }

  hideResult(call: LoggedCall): void {
    const { secretName, secrets } = this
    const { value } = call
    if (!this.mayGiveSecret || (typeof value !== 'string' && !this.plan.site.traits.getter)) return
    if (!(secretName ? hides(secrets, secretName, value) : isNamedBefore(call.args[0], value, secrets)))
      return
    const { hidden } = new Search(secrets).add(value, true).finish()
    call.hiddenByOutcome = hidden
    call.value = REDACTED
    if (hidden && call.frame?.atEndOfRoot(() => release(hidden))) hold(hidden)
  }

  /** Also where this call logs nothing, since the error may be logged further up. */
  hideInError(call: LoggedCall): void {
    call.hiddenByOutcome = new Search(this.secrets).addThrown(call.value).finish().hidden
    hideIn(call.value, joinHidden(call.scope?.hidden, call.hiddenByOutcome))
  }

  rulesFor(call: LoggedCall): Rules {
    const { rules } = this.plan
    const { lists, unsearched } = running()
    if (unsearched.size) for (const scope of unsearched) scope.search()
    const hidden = joinHidden(call.scope?.hidden, call.hiddenByOutcome)
    const seeksRunning = lists.size > (hidden && lists.has(hidden) ? 1 : 0)
    return hidden || seeksRunning ? { ...rules, hidden, seeksRunning, hasCompany: seeksRunning } : rules
  }

  leave(call: LoggedCall): void {
    call.secretScope?.end()
  }

  /** Searches some arguments for the texts that they hold under secret names. */
  find(args: Arguments): Search | undefined {
    const { config, rules } = this.plan
    return guardReading(
      config,
      () => {
        const found = new Search(this.secrets, rules.hidesInstances)
        for (let index = 0; index < args.length; index++)
          // At depth 0 nothing is printed of an object, and not even a Proxy's traps may run.
          if (rules.depth || !isObject(args[index])) found.add(args[index], hidesArgument(this, args, index))
        return found.finish()
      },
      rules,
    )
  }
}

function mayHoldSecrets(slot: SecretsSlot, args: Arguments): boolean {
  if (!slot.secrets.isSecret) return false
  for (let index = 0; index < args.length; index++)
    if (isObject(args[index]) || hidesArgument(slot, args, index)) return true
  return false
}
