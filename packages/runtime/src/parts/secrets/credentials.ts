// The usual names of credentials, for `redactCredentials`.
import { isObject, peek, tagOf } from '../../core'

/** Tells whether a value under a secret name is one to hide. */
export type Holds = (value: unknown) => boolean

/** A name counts by its last words, and no more of it than this is looked at. */
const LONGEST_NAME = 100

/** `x-api-key`, `apiKey` and `API_KEY` all become `_api_key` at their end. */
const wordsOf = (name: string): string =>
  `_${name.slice(-LONGEST_NAME)}`
    .replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$1$2_')
    .toLowerCase()
    .replace(/[^a-z]+/g, '_')
    .replace(/_$/, '')

const ANYWHERE = /pass_?(word|wd|phrase|code)|secret(?!ar)|credential|_pwds?(_|$)/
/** Also in the plural, and with a format after it, as in `privateKeyPem`. */
const AT_END =
  /(_pass|_o?auth|_jwt|token|authorization|cookie|sess(ion)?_?id|(api|private|access|account|signing|encryption|master|license|session|auth)_?key)s?(_(hash|value|header|string|pem|der|hex|b|base|jwk|json|raw|pkcs)e?s?)?$/
/** In an environment, every other `_KEY` is some service's. */
const VARIABLE = /^[A-Z\d_]+_KEYS?$/
const HARMLESS =
  /(cache|sort|primary|foreign|partition|routing|public|idempotency|storage|metadata)_keys?$|^(_(max|total|input|output|prompt|completion))?_tokens$/

/** A lexer's token is an object. Node keeps a header that came twice as a list, and a Set is not looked into. */
const isToken: Holds = (value) =>
  /^(String|Bytes|ArrayBuffer|Set)$/.test(tagOf(tagOf(value) === 'Array' ? peek(value, 0) : value))

/** Any object may wrap a secret, but for the Date of a `passwordChangedAt`. */
const isTextOrObject: Holds = (value) =>
  typeof value === 'string' || (isObject(value) && tagOf(value) !== 'Date')

/** What a credential of this name looks like, or nothing for any other name. */
export function credentialUnder(name: string): Holds | undefined {
  const words = wordsOf(name)
  const isCredential =
    ANYWHERE.test(words) ||
    ((AT_END.test(words) || VARIABLE.test(name.slice(-LONGEST_NAME))) && !HARMLESS.test(words))
  return !isCredential ? undefined : words === '_token' ? isToken : isTextOrObject
}
