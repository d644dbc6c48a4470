// Hides what `redact` and `redactCredentials` name, and keeps those texts hidden wherever they come again.
import {
  type Arguments,
  guard,
  isObject,
  linkPart,
  type LoggedCall,
  paramsOf,
  type Part,
  type Plan,
  REDACTED,
  type Rules,
} from '../../core'
import { type Hidden, joinHidden } from './hidden'
import { hides, NO_SECRETS, type Secrets, secretsOf } from './names'
import { isNamedBefore } from './pairs'
import { argumentTest } from './parameters'
import { hideNamedItem, hideSecrets } from './reading'
import { hold, postpone, release, running } from './running'
import { SecretScope } from './scope'
import { Search } from './search'
import { hideIn } from './thrown'

export { withoutLooseForms } from './loose-forms'

declare module '../../core/call/call' {
  interface CallPlan {
    /** Whether `redact` is set, so that a formatter gets copies without secrets. */
    isRedacted?: boolean
    /** The rules of the plan, with what a call keeps hidden. */
    rulesFor?(call: LoggedCall): Rules
  }

  interface LoggedCall {
    secretScope?: SecretScope
    /** The texts that its result or its error brings along. */
    hiddenByOutcome?: Hidden
  }
}

/** The `redact` of every class in the chain counts, so that no subclass uncovers a secret. */
function secretsFor(plan: Plan): Secrets | undefined {
  const { site, family, layers, config } = plan
  const global = layers[0].redact
  const added = [site, site.neighbour, ...family].flatMap((each) => each?.layer?.read().redact ?? [])
  const names = added.length > 0 ? [...new Set([...(global ?? []), ...added])] : global
  plan.isRedacted = !!names?.length
  const hidesCredentials = site.neighbour?.layer?.read().redactCredentials ?? config.redactCredentials
  return secretsOf(names, hidesCredentials ?? (plan.isRedacted || !!site.traits.auto))
}

function hideArguments(plan: Plan, secrets: Secrets): void {
  const { begin, showArgs, rules, config } = plan
  const hidesArgument = argumentTest(paramsOf(plan), secrets)
  plan.showArgs = (args, areReal) => {
    const shown = showArgs(args)
    for (let index = 0; index < shown.length; index++)
      if (!areReal && hidesArgument(args, index)) shown[index] = REDACTED
    return shown
  }

  function search(args: Arguments): Hidden | undefined {
    const found = new Search(secrets, rules.hidesInstances)
    for (let index = 0; index < args.length; index++)
      // At depth 0 nothing is printed of an object, and not even a Proxy's traps may run.
      if (rules.depth > 0 || !isObject(args[index])) found.add(args[index], hidesArgument(args, index))
    return found.finish()
  }
  const work = config.untracked ? (args: Arguments) => config.untracked!(() => search(args)) : search

  plan.begin = (call) => {
    const { args } = call
    let index = 0
    while (index < args.length && !isObject(args[index]) && !hidesArgument(args, index)) index++
    if (index < args.length) {
      const scope =
        (call.scope =
        call.secretScope =
          new SecretScope(call.scope, () => guard(config, work, args, rules)))
      call.awaitsEnd = true
      // Before the body can change the arguments, also where there is no start line.
      if (call.isOn) scope.search()
      else if (ON_SERVER) postpone(scope)
    }
    try {
      begin(call)
    } finally {
      // A construction has no end.
      if (call.phase === 'construct') call.secretScope?.end()
    }
  }
}

/** What a getter gives under a secret name is hidden. So is the text of `getToken()`, or of `get('DB_PASSWORD')`. */
function hideResults(plan: Plan, secrets: Secrets): void {
  const { begin, end, site } = plan
  const name = String(site.name).replace('#', '')
  const { getter } = site.traits
  const isNamed = (getter || (secrets.hidesCredentials && /^[\w$]+$/.test(name))) && secrets.isSecret!(name)
  if (!isNamed && !/^(get|read|require|env)/.test(name)) return
  plan.begin = (call) => {
    call.awaitsEnd = true
    begin(call)
  }
  plan.end = (call) => {
    const { phase, value, args } = call
    const isSecret = isNamed ? hides(secrets, name, value) : isNamedBefore(args[0], value, secrets)
    if (phase === 'done' && (getter || typeof value === 'string') && isSecret) {
      call.value = REDACTED
      const texts = (call.hiddenByOutcome = new Search(secrets).add(value, true).finish())
      if (texts && call.frame?.atEndOfRoot(() => release(texts))) hold(texts)
    }
    end(call)
  }
}

/** Has each line of a plan keep hidden what its call, the calls above it and all others that are running hide. */
function keepHidden(plan: Plan): void {
  const { end, write, rules } = plan
  function rulesFor(call: LoggedCall): Rules {
    if (ON_SERVER && running().unsearched.size > 0) for (const scope of running().unsearched) scope.search()
    const { lists } = running()
    const hidden = joinHidden(call.scope?.hidden, call.hiddenByOutcome)
    const hasCompany = lists.size > (hidden && lists.has(hidden) ? 1 : 0)
    return hidden || hasCompany ? { ...rules, hidden, hasCompany } : rules
  }
  plan.rulesFor = rulesFor
  plan.write = (call) => {
    call.rules = rulesFor(call)
    write(call)
  }
  plan.end = (call) => {
    try {
      if (call.phase === 'error') {
        // Also where this call logs nothing, since the error may be logged further up.
        call.hiddenByOutcome = new Search(rules.secrets ?? NO_SECRETS).addThrown(call.value).finish()
        hideIn(call.value, joinHidden(call.scope?.hidden, call.hiddenByOutcome))
      }
      end(call)
    } finally {
      call.secretScope?.end()
    }
  }
}

const SECRETS: Part = {
  rules: hideSecrets,
  plan(plan) {
    const { rules } = plan
    const secrets = (rules.secrets = secretsFor(plan))
    keepHidden(plan)
    if (!secrets) return
    if (secrets.hidesCredentials) rules.item = hideNamedItem
    hideArguments(plan, secrets)
    hideResults(plan, secrets)
  },
}

/** Links the part. */
export const linkSecrets = (): void => linkPart('secrets', SECRETS)
