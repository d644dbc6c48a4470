// Which names hold secrets.
import { isAlwaysSecret, type IsSecret, MAY_HOLD_SECRET, type Rules } from '../../core'
import { ownCopy } from '../own-copy'
import { credentialUnder, type Holds } from './credentials'

/** What is known of one key of an object. A program logs the same keys again and again. */
export interface KnownKey {
  isSecret: boolean
  /** Present where only some values under it are secret: `password: 'x'`, but not `hasPassword: true`. */
  onlyIf: Holds | undefined
  /** Whether neither the key nor its neighbours can make its value a secret, and it has nothing to hide itself. */
  isHarmless?: boolean
}

/** The secret names, made ready for use. The formatter of an earlier release reads these fields too. */
export interface Secrets {
  /** Absent where no name is secret. */
  isSecret: IsSecret | undefined
  /** For a secret name: its `KnownKey.onlyIf`. */
  onlyIf?(name: string): Holds | undefined
  /** Whether `redactCredentials` is on. */
  hidesCredentials?: boolean
  keys: Map<string, KnownKey>
  /** The same with the wider list added, for requests and the fields of errors. */
  strict: Secrets
}

function prepare(isListed: IsSecret | undefined, hidesCredentials: boolean): Secrets {
  function of(isAlways: IsSecret | undefined): Omit<Secrets, 'strict'> {
    return {
      isSecret: hidesCredentials ? (name) => !!(isAlways?.(name) || credentialUnder(name)) : isAlways,
      onlyIf: (name) => (isAlways?.(name) ? undefined : credentialUnder(name)),
      hidesCredentials,
      keys: new Map(),
    }
  }
  const strict = of((name) => isAlwaysSecret(name) || !!isListed?.(name)) as Secrets
  return { ...of(isListed), strict: (strict.strict = strict) }
}

/** Those of a config that hides nothing. */
const NO_SECRETS: Secrets = /* @__PURE__ */ prepare(undefined, false)
const CREDENTIALS_ONLY: Secrets = /* @__PURE__ */ prepare(undefined, true)

/** Those of some rules. */
export const secretsIn = (rules: Rules): Secrets => (rules.secrets as Secrets | undefined) ?? NO_SECRETS

/** For each `redact` list: without the usual names, and with them. */
const prepared = /* @__PURE__ */ new WeakMap<object, Secrets[]>()

/** Prepares a `redact` list, once for all the sites that share it. Where nothing is secret, it gives nothing. */
export function secretsOf(
  names: readonly (string | RegExp)[] | undefined,
  hidesCredentials: boolean,
): Secrets | undefined {
  if (!names?.length) return hidesCredentials ? CREDENTIALS_ONLY : undefined
  const matches: IsSecret = (name) =>
    // Unlike `test`, `search` keeps no position between calls of a global pattern.
    names.some((each) =>
      typeof each === 'string' ? each.toLowerCase() === name.toLowerCase() : name.search(each) >= 0,
    )
  if (!prepared.has(names)) prepared.set(names, [prepare(matches, false), prepare(matches, true)])
  return prepared.get(names)![+hidesCredentials]
}

/** A key that may have the name of what it holds beside it: `value`, or `ParameterValue`. */
export const VALUE_KEY = /value$/i

/** What there is to know of a key. */
export function knowKey({ keys, isSecret, onlyIf }: Secrets, name: string): KnownKey {
  let known = keys.get(name)
  if (known) return known
  const isKeySecret = !!isSecret?.(name)
  const isShort = name.length < 25 && !MAY_HOLD_SECRET.test(name)
  known = {
    isSecret: isKeySecret,
    onlyIf: isKeySecret ? onlyIf?.(name) : undefined,
    isHarmless: isShort && !isKeySecret && !VALUE_KEY.test(name),
  }
  if (keys.size > 999) keys.clear()
  // A long key may be a secret itself, and is better not kept.
  if (isShort) keys.set(ownCopy(name), known)
  return known
}

/** Whether a value is hidden under a name. */
export function hides(secrets: Secrets, name: string, value: unknown): boolean {
  const { isSecret, onlyIf } = knowKey(secrets, name)
  return isSecret && (onlyIf === undefined || onlyIf(value))
}
