// The slot of a plan that has secret names: it hides arguments and results by them, and finds the texts to keep hidden.
import {
  type Arguments,
  guard,
  type Hidden,
  isObject,
  type LoggedCall,
  paramsOf,
  type Plan,
  REDACTED,
} from '../../core'
import { KeepingHidden } from './keeping-hidden'
import { hides, type Secrets } from './names'
import { isNamedBefore } from './pairs'
import { SecretParameters } from './parameters'
import { hold, release } from './running'
import { SecretScope } from './scope'
import { Search } from './search'

/** That slot. */
export class NamedSecrets extends KeepingHidden {
  private readonly parameters: SecretParameters
  /** The member's name, where that is a secret's: a getter `password`, or `getToken()`. */
  private readonly secretName: string | undefined
  /** Whether its result may be a secret: by that name, or by its argument, as in `get('DB_PASSWORD')`. */
  private readonly mayGiveSecret: boolean

  constructor(
    plan: Plan,
    private readonly secrets: Secrets,
    isRedacted: boolean,
  ) {
    super(plan, isRedacted)
    this.parameters = new SecretParameters(paramsOf(plan), secrets)
    const name = String(plan.site.name).replace('#', '')
    const mayBeNamed = plan.site.traits.getter || (secrets.hidesCredentials && /^[\w$]+$/.test(name))
    this.secretName = mayBeNamed && secrets.isSecret!(name) ? name : undefined
    this.mayGiveSecret = !!this.secretName || /^(get|read|require|env)/.test(name)
  }

  /** Without `callTree`, only a parameter's name is reason enough to pay for a call that writes nothing. */
  override handsDown(args?: Arguments): boolean {
    const { parameters } = this
    if (!this.plan.site.owner.capture) return parameters.hasSecretName && (!args || parameters.hidesAny(args))
    return !args || this.mayGiveSecret || this.mayHoldSecrets(args)
  }

  override enter(call: LoggedCall): void {
    const { args } = call
    if (this.mayGiveSecret) call.awaitsEnd = true
    if (!this.mayHoldSecrets(args)) return
    const scope = (call.scope = call.secretScope = new SecretScope(call.scope, this, args))
    call.awaitsEnd = true
    // Before the body can change the arguments, also where there is no start line.
    if (call.isOn) scope.search()
    else scope.postpone()
  }

  override hideArguments(args: Arguments): Arguments {
    const { parameters } = this
    if (!parameters.hidesAny(args)) return args
    return Array.from(args, (arg, index) => (parameters.hides(args, index) ? REDACTED : arg))
  }

  override hideResult(call: LoggedCall): void {
    if (!this.mayGiveSecret || !this.isSecretResult(call)) return
    const texts = (call.hiddenByOutcome = new Search(this.secrets).add(call.value, true).finish())
    call.value = REDACTED
    if (texts && call.frame?.atEndOfRoot(() => release(texts))) hold(texts)
  }

  /** The texts that some arguments hold under secret names. */
  find(args: Arguments): Hidden | undefined {
    const { config, rules } = this.plan
    const { untracked } = config
    return guard(config, () => (untracked ? untracked(() => this.search(args)) : this.search(args)), 0, rules)
  }

  private search(args: Arguments): Hidden | undefined {
    const { hidesInstances, depth } = this.plan.rules
    const found = new Search(this.secrets, hidesInstances)
    for (let index = 0; index < args.length; index++)
      // At depth 0 nothing is printed of an object, and not even a Proxy's traps may run.
      if (depth > 0 || !isObject(args[index])) found.add(args[index], this.parameters.hides(args, index))
    return found.finish()
  }

  private mayHoldSecrets(args: Arguments): boolean {
    for (let index = 0; index < args.length; index++) if (isObject(args[index])) return true
    return this.parameters.hidesAny(args)
  }

  private isSecretResult({ value, args }: LoggedCall): boolean {
    const { secretName, secrets } = this
    if (typeof value !== 'string' && !this.plan.site.traits.getter) return false
    return secretName ? hides(secrets, secretName, value) : isNamedBefore(args[0], value, secrets)
  }
}
