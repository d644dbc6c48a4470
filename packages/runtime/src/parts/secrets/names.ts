// Which names hold secrets.
import { isAlwaysSecret, type IsSecret, MAY_HOLD_SECRET, ownCopy, type Rules } from '../../core'
import { credentialUnder, type Holds } from './credentials'
import { BOUND_KEY } from './queries'

/** What is known of one key of an object. A program logs the same keys again and again. */
export interface KnownKey {
  isSecret: boolean
  /** Present where only some values under it are secret: `password: 'x'`, but not `hasPassword: true`. */
  onlyIf: Holds | undefined
  /** Whether neither the key nor its neighbours can make its value a secret, and it has nothing to hide itself. */
  isHarmless: boolean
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

function prepare(
  names: readonly (string | RegExp)[],
  hidesCredentials: boolean,
  isStrict?: boolean,
): Secrets {
  const isAlways: IsSecret = (name) =>
    (isStrict && isAlwaysSecret(name)) ||
    // Unlike `test`, `search` keeps no position between calls of a global pattern.
    names.some((each) =>
      typeof each === 'string' ? each.toLowerCase() === name.toLowerCase() : name.search(each) >= 0,
    )
  const secrets = {
    isSecret: (name: string) => isAlways(name) || (hidesCredentials && !!credentialUnder(name)),
    onlyIf: (name: string) => (isAlways(name) ? undefined : credentialUnder(name)),
    hidesCredentials,
    keys: new Map(),
  } as Secrets
  secrets.strict = isStrict ? secrets : prepare(names, hidesCredentials, true)
  return secrets
}

const NO_NAMES: string[] = []

/** Those of a config that hides nothing. */
const NO_SECRETS: Secrets = /* @__PURE__ */ (() => ({ ...prepare(NO_NAMES, false), isSecret: undefined }))()

/** Those of some rules. */
export const secretsIn = (rules: Rules): Secrets => (rules.secrets as Secrets | undefined) ?? NO_SECRETS

/** For each `redact` list: without the usual names, and with them. */
const prepared = /* @__PURE__ */ new WeakMap<object, Secrets[]>()

/** Prepares a `redact` list, once for all the sites that share it. */
export function secretsOf(
  names: readonly (string | RegExp)[] = NO_NAMES,
  hidesCredentials: boolean,
): Secrets {
  if (!prepared.has(names)) prepared.set(names, [prepare(names, false), prepare(names, true)])
  return prepared.get(names)![+hidesCredentials]
}

/** A key that may have the name of what it holds beside it: `value`, or `ParameterValue`. */
export const VALUE_KEY = /value$/i

/** What there is to know of a key. */
export function knowKey({ keys, isSecret, onlyIf, strict }: Secrets, name: string): KnownKey {
  let known = keys.get(name)
  if (known) return known
  const isKeySecret = !!isSecret?.(name)
  const isShort = name.length < 25 && !MAY_HOLD_SECRET.test(name)
  // Only an error has bound values, and its fields are read by the strict list.
  const mayBeBound = keys === strict.keys && BOUND_KEY.test(name)
  known = {
    isSecret: isKeySecret,
    onlyIf: isKeySecret ? onlyIf?.(name) : undefined,
    isHarmless: isShort && !isKeySecret && !VALUE_KEY.test(name) && !mayBeBound,
  }
  if (keys.size > 999) keys.clear()
  // A long key may be a secret itself, and is better not kept.
  if (isShort) keys.set(ownCopy(name), known)
  return known
}

/** Whether a value is hidden under a name. */
export function hides(secrets: Secrets, name: string, value: unknown): boolean {
  const { isSecret, onlyIf } = knowKey(secrets, name)
  return isSecret && (!onlyIf || onlyIf(value))
}
