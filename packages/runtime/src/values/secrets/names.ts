// Which names hold secrets.
import { NEEDS_ESCAPE } from '../text'
import { credentialUnder, type Holds } from './credentials'

/** Tells whether a name holds a secret. */
export type IsSecret = (name: string) => boolean

/** What is known of one key of an object. A program logs the same keys again and again. */
export interface KnownKey {
  isSecret: boolean
  /** Present where only some values under it are secret: `password: 'x'`, but not `hasPassword: true`. */
  onlyIf?: Holds | undefined
  /** The key as it is shown. */
  name: string
  /** The forms that it takes in JSON text, once it has been printed. */
  labels: string[] | undefined
}

/** The secret names, made ready for use. Other copies of the runtime read it, and know only the required fields. */
export interface Secrets {
  /** Absent where no name is secret. */
  isSecret: IsSecret | undefined
  /** For a secret name: its `KnownKey.onlyIf`. */
  onlyIf?(name: string): Holds | undefined
  /** Whether `redactCredentials` is on. */
  hidesCredentials?: boolean
  /** Finds what keeps a string from going into JSON as it is: a character to escape, or what may mark a secret. */
  needsCare: RegExp
  keys: Map<string, KnownKey>
  /** The same with the wider list added, for requests and the fields of errors. */
  strict: Secrets
}

/** Finds a character to escape, a `:` or `=`, or the start of a token. */
const NEEDS_CARE = /[^ !#-9;<>-[\]-~]|eyJ|earer /

/** The gap is bounded so that the search is linear. */
const WIDER_LIST = /auth|cookie|pass|secret|token|session|signature|api.{0,64}key/i

/** Remembers the answers for short names, since texts have the same ones again and again. */
function remembering(test: IsSecret): IsSecret {
  const answers = new Map<string, boolean>()
  return (name) => {
    let answer = answers.get(name)
    if (answer === undefined) {
      answer = test(name)
      if (answers.size > 999) answers.clear()
      if (name.length < 13) answers.set(name, answer)
    }
    return answer
  }
}

function prepare(isListed: IsSecret | undefined, hidesCredentials: boolean): Secrets {
  const of = (isAlways: IsSecret | undefined): Omit<Secrets, 'strict'> => ({
    isSecret: hidesCredentials
      ? remembering((name) => !!(isAlways?.(name) || credentialUnder(name)))
      : isAlways,
    onlyIf: (name) => (isAlways?.(name) ? undefined : credentialUnder(name)),
    hidesCredentials,
    needsCare: isAlways || hidesCredentials ? NEEDS_CARE : NEEDS_ESCAPE,
    keys: new Map(),
  })
  const strict = of((name) => WIDER_LIST.test(name) || !!isListed?.(name)) as Secrets
  return { ...of(isListed), strict: (strict.strict = strict) }
}

/** Those of a config that hides nothing. */
export const NO_SECRETS: Secrets = /* @__PURE__ */ prepare(undefined, false)
const CREDENTIALS_ONLY: Secrets = /* @__PURE__ */ prepare(undefined, true)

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

/** Works out what there is to know of a key, and keeps that where it is shown as it is. */
export function learnKey({ keys, isSecret, onlyIf }: Secrets, key: string, name: string): KnownKey {
  const isKeySecret = !!isSecret?.(key)
  const known = {
    isSecret: isKeySecret,
    onlyIf: isKeySecret ? onlyIf?.(key) : undefined,
    name,
    labels: undefined,
  }
  if (keys.size > 999) keys.clear()
  // Any other name depends on the limit, and a secret is better not kept.
  if (name === key && key.length < 50) keys.set(key, known)
  return known
}

/** Whether a value is hidden under a key. */
export const hides = ({ isSecret, onlyIf }: Pick<KnownKey, 'isSecret' | 'onlyIf'>, value: unknown): boolean =>
  isSecret && (onlyIf === undefined || onlyIf(value))
