// What the reader hides, under a config that has secrets or for a call that keeps some texts hidden.
import {
  escapeControls,
  hidesTexts,
  marker,
  MAY_HOLD_SECRET,
  read,
  type Reader,
  REDACTED,
  type Redaction,
  redactText,
  searchCut,
  typeOf,
} from '../../core'
import { LONGEST_SOUGHT } from './bounds'
import { joinHidden, withoutHidden } from './hidden'
import { withoutCredentials } from './loose-forms'
import { knowKey, type Secrets, secretsIn } from './names'
import { isNamedBefore, isNamedBeside } from './pairs'
import { BOUND_KEY, boundKeysOf } from './queries'
import { runningIn } from './running'
import { Search } from './search'
import { carriedBy } from './thrown'

const secretsAt = ({ rules, isStrict }: Reader): Secrets =>
  isStrict ? secretsIn(rules).strict : secretsIn(rules)

/** A text without the hidden texts, as far as the limit on length. */
function withoutAnyHidden(text: string, { rules: { hidden = [], seeksRunning, length } }: Reader): string {
  // A hidden text may start before the limit and end after it.
  const searched = text.slice(0, length + LONGEST_SOUGHT)
  return withoutHidden(searched, seeksRunning ? [...hidden, ...runningIn(searched)] : hidden, length)
}

/** A text without the secrets that it has under names, or in forms of their own. */
function withoutNamed(text: string, secrets: Secrets, { isStrict }: Reader): string {
  const isSecret = (name: string): boolean => knowKey(secrets, name).isSecret
  if (secrets.hidesCredentials) return withoutCredentials(text, isSecret)
  return secrets.isSecret ? redactText(text, isSecret, isStrict) : text
}

/** The reader's slot. */
export const REDACTION: Redaction = {
  clean(text, reader) {
    const { rules } = reader
    const secrets = secretsAt(reader)
    const isCut = text.length > rules.length
    if (!hidesTexts(rules) && !secrets.isSecret) return text
    if (hidesTexts(rules) || isCut) text = withoutAnyHidden(text, reader)
    if (isCut) return searchCut(text, (whole) => withoutNamed(whole, secrets, reader))
    return MAY_HOLD_SECRET.test(text) ? withoutNamed(text, secrets, reader) : text
  },

  passesKey(key, reader) {
    // A token can be the key of a cache.
    return (
      knowKey(secretsAt(reader), key).isHarmless &&
      (!hidesTexts(reader.rules) || withoutAnyHidden(key, reader) === key)
    )
  },

  field(record, key, reader) {
    const secrets = secretsAt(reader)
    const { isSecret, onlyIf } = knowKey(secrets, key)
    // One that is secret whatever it holds is not even read.
    if (isSecret && !onlyIf) return REDACTED
    if (reader.isStrict && BOUND_KEY.test(key) && boundKeysOf(reader.current?.source, secrets).includes(key))
      return REDACTED
    const value = read(record, key)
    return (isSecret && onlyIf!(value)) || isNamedBeside(record, key, value, secrets) ? REDACTED : value
  },

  item(item, before, index, { source, view }, reader) {
    const isNamed =
      Array.isArray(source) &&
      isNamedBefore(before, item, secretsAt(reader), index, (view as unknown[]).length)
    return isNamed ? REDACTED : item
  },

  view(value, tag, shown, reader) {
    const { rules } = reader
    // Any object can have been thrown: class-validator throws a list.
    const carried =
      tag === 'Error' ? new Search(secretsAt(reader)).addThrown(value).finish().hidden : carriedBy(value)
    if (carried) reader.rules = { ...rules, hidden: joinHidden(rules.hidden, carried) }
    // A list of numbers would spell out a password.
    const hidesBytes = tag === 'Bytes' && secretsIn(rules).hidesCredentials
    return hidesBytes
      ? marker(shown, `[${escapeControls(typeOf(value))}: ${read(value, 'byteLength')} bytes]`)
      : undefined
  },
}
