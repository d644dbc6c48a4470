// What the reader hides, under a config that has secrets or for a call that keeps some texts hidden.
import {
  CUT,
  escapeControls,
  marker,
  read,
  type Reader,
  REDACTED,
  type Redaction,
  redactText,
  typeOf,
} from '../../core'
import { joinHidden, LONGEST_SOUGHT, withoutHidden } from './hidden'
import { withoutLooseForms } from './loose-forms'
import { knowKey, MAY_HOLD_SECRET, type Secrets, secretsIn } from './names'
import { isNamedBefore, isNamedBeside } from './pairs'
import { isBoundKey } from './queries'
import { runningIn } from './running'
import { Search } from './search'
import { carriedBy } from './thrown'

const secretsAt = ({ rules, isStrict }: Reader): Secrets =>
  isStrict ? secretsIn(rules).strict : secretsIn(rules)

const hidesTexts = ({ rules }: Reader): boolean => !!rules.hidden || !!rules.seeksRunning

/** A text without the hidden texts, as far as the limit on length. */
function withoutAnyHidden(text: string, { rules: { hidden = [], seeksRunning, length } }: Reader): string {
  // A hidden text may start before the limit and end after it.
  const searched = text.slice(0, length + LONGEST_SOUGHT)
  return withoutHidden(searched, seeksRunning ? [...hidden, ...runningIn(searched)] : hidden, length)
}

/** The reader's slot. */
export const REDACTION: Redaction = {
  clean(text, reader) {
    const { isSecret, hidesCredentials = false } = secretsAt(reader)
    const hasHidden = hidesTexts(reader)
    if (!hasHidden && !isSecret) return text
    const isCut = text.length > reader.rules.length
    if (hasHidden || isCut) text = withoutAnyHidden(text, reader)
    if (isSecret && (isCut || MAY_HOLD_SECRET.test(text))) {
      if (hidesCredentials) text = withoutLooseForms(text, isSecret, isCut)
      text = redactText(text, isSecret, hidesCredentials || reader.isStrict, isCut)
    }
    return isCut ? text + CUT : text
  },

  passesKey(key, reader) {
    const secrets = reader.rules.secrets as Secrets | undefined
    if (secrets && !knowKey(secrets, key).isHarmless) return false
    // A token can be the key of a cache.
    return !hidesTexts(reader) || withoutAnyHidden(key, reader) === key
  },

  field(record, key, reader) {
    const secrets = secretsAt(reader)
    const { isSecret, onlyIf } = knowKey(secrets, key)
    // One that is secret whatever it holds is not even read.
    if (isSecret && !onlyIf) return REDACTED
    if (reader.isStrict && isBoundKey(reader.current?.source, key, secrets)) return REDACTED
    const value = read(record, key)
    return (isSecret && onlyIf!(value)) || isNamedBeside(record, key, value, secrets) ? REDACTED : value
  },

  item(item, before, index, { source, view }, reader) {
    const mayBeNamed = typeof before === 'string' && Array.isArray(source)
    return mayBeNamed && isNamedBefore(before, item, secretsAt(reader), index, (view as unknown[]).length)
      ? REDACTED
      : item
  },

  view(value, tag, shown, reader) {
    const { rules } = reader
    // Any object can have been thrown: class-validator throws a list.
    const carried =
      tag === 'Error' ? new Search(secretsAt(reader)).addThrown(value).finish() : carriedBy(value)
    if (carried) reader.rules = { ...rules, hidden: joinHidden(rules.hidden, carried) }
    // A list of numbers would spell out a password.
    const hidesBytes = tag === 'Bytes' && secretsIn(rules).hidesCredentials
    return hidesBytes
      ? marker(shown, `[${escapeControls(typeOf(value))}: ${read(value, 'byteLength')} bytes]`)
      : undefined
  },
}
