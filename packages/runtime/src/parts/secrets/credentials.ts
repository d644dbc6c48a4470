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

const ANYWHERE = /pass_?(word|wd|phrase|code)|secret(?!ar)|credential|_pwd(_|$)/
const AT_END =
  /(_pass|_o?auth|_jwt|token|authorization|cookie|sess(ion)?_?id|(api|private|access|signing|encryption|master|license|session|auth)_?key)(_(hash|value|header|string))?$/
/** In an environment, every other `_KEY` is some service's. */
const VARIABLE = /^[A-Z\d_]+_KEY$/
const HARMLESS_KEY = /(cache|sort|primary|foreign|partition|routing|public|idempotency|storage|metadata)_key$/
const COLLECTION = /(cookies?|credentials?|secrets|passwords|api_?keys)$/

/** A Set is taken for one of texts, since looking into it might run the program's code. */
function isTextOrBytes(value: unknown): boolean {
  if (!isObject(value)) return typeof value === 'string'
  return /^(Bytes|String|ArrayBuffer|Set)$/.test(tagOf(value))
}

/** Node keeps a header that came twice as a list. */
const isTextOrList: Holds = (value) =>
  isTextOrBytes(value) || (tagOf(value) === 'Array' && isTextOrBytes(peek(value, 0)))

const isTextOrAnyObject: Holds = (value) => typeof value === 'string' || isObject(value)

/** What a credential of this name looks like, or nothing for any other name. */
export function credentialUnder(name: string): Holds | undefined {
  const words = wordsOf(name)
  if (COLLECTION.test(words)) return isTextOrAnyObject
  const isServiceKey = VARIABLE.test(name.slice(-LONGEST_NAME)) && !HARMLESS_KEY.test(words)
  return isServiceKey || ANYWHERE.test(words) || AT_END.test(words) ? isTextOrList : undefined
}
