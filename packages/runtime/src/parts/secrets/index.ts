// Hides what `redact` and `redactCredentials` name, and keeps those texts hidden wherever they come again.
import { linkPart, type Parts, type Plan, type Rules } from '../../core'
import { KeepingHidden } from './keeping-hidden'
import { NamedSecrets } from './named-secrets'
import { secretsOf } from './names'
import { REDACTION } from './reading'

export { withoutLooseForms } from './loose-forms'

/** The `redact` of every class in the chain counts, so that no subclass uncovers a secret. */
function namesFor({ site, family, layers }: Plan): readonly (string | RegExp)[] | undefined {
  const global = layers[0].redact
  const added = [site, site.neighbour, ...family].flatMap((each) => each?.layer?.read().redact ?? [])
  return added.length > 0 ? [...new Set([...(global ?? []), ...added])] : global
}

function adopt(rules: Rules): void {
  rules.redaction = REDACTION
}

const SECRETS: Parts['secrets'] = {
  adopt,

  keepHidden(plan) {
    adopt(plan.rules)
    return new KeepingHidden(plan)
  },

  slotFor(plan) {
    const { site, config, rules } = plan
    const names = namesFor(plan)
    const isRedacted = !!names?.length
    const hidesCredentials = site.neighbour?.layer?.read().redactCredentials ?? config.redactCredentials
    const secrets = secretsOf(names, hidesCredentials ?? (isRedacted || !!site.traits.auto))
    if (!secrets) return undefined
    rules.secrets = secrets
    adopt(rules)
    return new NamedSecrets(plan, secrets, isRedacted)
  },
}

/** Links the part. */
export const linkSecrets = (): void => linkPart('secrets', SECRETS)
