import { NEEDS_ESCAPE, NEEDS_ESCAPE_OR_MARK } from './text'

/** Tells whether a name holds a secret. */
export type IsSecret = (name: string) => boolean

/** What is known of one key of an object. A program logs the same keys again and again. */
export interface KnownKey {
  isSecret: boolean
  /** The key as it is shown. */
  name: string
  /** The forms that it takes in JSON text, once it has been printed. */
  labels: string[] | undefined
}

/** A list of secret names, made ready for use. */
export interface Secrets {
  /** Absent for an empty list. */
  isSecret: IsSecret | undefined
  /** Finds what keeps a string from going into JSON as it is: a character to escape, or one that may mark a secret. */
  needsCare: RegExp
  keys: Map<string, KnownKey>
  /** The same list with the usual names of credentials added. */
  strict: Secrets
}

/** The gap is bounded so that the search is linear. */
const CREDENTIAL = /auth|cookie|pass|secret|token|session|signature|api.{0,64}key/i

function prepare(isSecret?: IsSecret): Secrets {
  const strict = {
    isSecret: (name: string) => CREDENTIAL.test(name) || !!isSecret?.(name),
    needsCare: NEEDS_ESCAPE_OR_MARK,
    keys: new Map(),
  } as Secrets
  return {
    isSecret,
    needsCare: isSecret ? NEEDS_ESCAPE_OR_MARK : NEEDS_ESCAPE,
    keys: new Map(),
    strict: (strict.strict = strict),
  }
}

/** Those of an empty list. */
export const NO_SECRETS: Secrets = /* @__PURE__ */ prepare()

const prepared = /* @__PURE__ */ new WeakMap<object, Secrets>()

/** Prepares a `redact` list, once for all the sites that share it. An empty list gives nothing. */
export function secretsOf(names: readonly (string | RegExp)[] = []): Secrets | undefined {
  if (names.length && !prepared.has(names)) {
    const matches: IsSecret = (name) =>
      // Unlike `test`, `search` keeps no position between calls of a global pattern.
      names.some((each) =>
        typeof each === 'string' ? each.toLowerCase() === name.toLowerCase() : name.search(each) >= 0,
      )
    prepared.set(names, prepare(matches))
  }
  return prepared.get(names)
}
