// Hides what `redact` and `redactCredentials` name, and keeps those texts hidden wherever they come again.
import { linkPart, type Parts, type Plan, type Rules } from '../../core'
import { secretsOf } from './names'
import { REDACTION } from './reading'
import { SecretsSlot } from './slot'

export { withoutCredentials } from './loose-forms'

/** The `redact` of every class in the chain counts, so that no subclass uncovers a secret. */
function namesFor({ site, family, layers }: Plan): readonly (string | RegExp)[] | undefined {
  const global = layers[0].redact
  const added = [site, site.neighbour, ...family].flatMap((each) => each?.layer?.read().redact ?? [])
  return added.length > 0 ? [...(global ?? []), ...added] : global
}

function adopt(rules: Rules): void {
  rules.redaction = REDACTION
}

const SECRETS: Parts['secrets'] = {
  adopt,

  slotFor(plan: Plan, keepsHidden?: boolean) {
    const { site, config, rules } = plan
    const names = namesFor(plan)
    const isRedacted = !!names?.length
    const hidesCredentials =
      site.neighbour?.layer?.read().redactCredentials ??
      config.redactCredentials ??
      (isRedacted || site.traits.auto || site.traits.covered || site.owner.library)
    if (isRedacted || hidesCredentials) rules.secrets = secretsOf(names, !!hidesCredentials)
    else if (!keepsHidden) return undefined
    adopt(rules)
    return new SecretsSlot(plan, isRedacted)
  },
}

/** Links the part. */
export const linkSecrets = (): void => linkPart('secrets', SECRETS)
