// What the reader hides, under a config that has secrets or for a call that keeps some texts hidden.
import {
  CUT,
  escapeControls,
  marker,
  read,
  type Reader,
  REDACTED,
  redactText,
  type Rules,
  shared,
  tagOf,
  typeOf,
} from '../../core'
import { type Hidden, joinHidden, LONGEST_SOUGHT, withoutHidden } from './hidden'
import { withoutLooseForms } from './loose-forms'
import { knowKey, NEEDS_CARE, NO_SECRETS, type Secrets } from './names'
import { isNamedBefore, isNamedBeside } from './pairs'
import { boundKeysOf } from './queries'
import { runningIn } from './running'
import { Search } from './search'
import { carriedBy } from './thrown'

declare module '../../core/values/reader' {
  interface Rules {
    /** Absent where no name is secret. */
    secrets?: Secrets
    /** The texts that this call, or one above it, has hidden. */
    hidden?: Hidden
    /** Whether other calls are running that have hidden texts. */
    hasCompany?: boolean
  }

  interface Reader {
    /** Those of the rules, and those that what it has read carries. */
    hidden?: Hidden
  }

  interface Shown {
    /** Of a list: the item that was read last. */
    lastItem?: unknown
  }
}

function secretsAt({ rules, isStrict }: Reader): Secrets {
  const secrets = rules.secrets ?? NO_SECRETS
  return isStrict ? secrets.strict : secrets
}

/** A text without the hidden texts, as far as the limit on length. */
function withoutAnyHidden(text: string, reader: Reader): string {
  const { rules } = reader
  let hidden = reader.hidden ?? rules.hidden
  // A hidden text may start before the limit and end after it.
  const searched = text.slice(0, rules.length + LONGEST_SOUGHT)
  if (rules.hasCompany) hidden = [...(hidden ?? []), ...runningIn(searched)]
  return hidden ? withoutHidden(searched, hidden, rules.length) : text.slice(0, rules.length)
}

function clean(text: string, reader: Reader): string {
  const { rules } = reader
  const { isSecret, hidesCredentials = false } = secretsAt(reader)
  const hasHidden = (reader.hidden ?? rules.hidden) !== undefined || rules.hasCompany
  if (!hasHidden && isSecret === undefined) return text
  const isCut = text.length > rules.length
  if (hasHidden || isCut) text = withoutAnyHidden(text, reader)
  if (isSecret !== undefined && (isCut || NEEDS_CARE.test(text))) {
    if (hidesCredentials) text = withoutLooseForms(text, isSecret, isCut)
    text = redactText(text, isSecret, hidesCredentials || reader.isStrict, isCut)
  }
  return isCut ? text + CUT : text
}

/** Adds the secrets to some rules. */
export function hideSecrets(rules: Rules): void {
  const { view, isUsualKey } = rules
  rules.clean = clean

  rules.isUsualKey = (key, reader) => {
    const { secrets, hidden, hasCompany } = reader.rules
    const hasHidden = (reader.hidden ?? hidden) !== undefined || hasCompany
    if (!ON_SERVER) return !secrets && !hasHidden && isUsualKey(key, reader)
    if (key.length > reader.rules.length) return false
    if ((secrets !== undefined || reader.isStrict) && !knowKey(secretsAt(reader), key).isUsual) return false
    // A token can be the key of a cache.
    return !hasHidden || withoutAnyHidden(key, reader) === key
  }

  rules.field = (record, key, reader) => {
    const secrets = secretsAt(reader)
    const { isSecret, onlyIf } = knowKey(secrets, key)
    // One that is secret whatever it holds is not even read.
    if (isSecret && !onlyIf) return REDACTED
    const value = read(record, key)
    return (isSecret && onlyIf!(value)) || isNamedBeside(record, key, value, secrets) ? REDACTED : value
  }

  rules.view = (value, shown, reader, isFinal) => {
    const { secrets } = reader.rules
    if (secrets === undefined && !shared.hiddenInErrors && !shared.hiddenInStrings)
      return view(value, shown, reader, isFinal)
    const tag = tagOf(value)
    // Any object can have been thrown: class-validator throws a list.
    const carried =
      tag === 'Error' ? new Search(secretsAt(reader)).addThrown(value).finish() : carriedBy(value)
    if (carried) reader.hidden = joinHidden(reader.hidden ?? reader.rules.hidden, carried)
    // A list of numbers would spell out a password.
    if (tag === 'Bytes' && secrets?.hidesCredentials)
      return marker(shown, `[${escapeControls(typeOf(value))}: ${read(value, 'byteLength')} bytes]`)
    const shownAs = view(value, shown, reader, isFinal) as Record<string, unknown>
    if (ON_SERVER && tag === 'Error' && shown.isDigest)
      for (const key of boundKeysOf(value, secretsAt(reader))) if (key in shownAs) shownAs[key] = REDACTED
    return shownAs
  }
}

/** Hides an item of a list that is named by the one before it. */
export const hideNamedItem: NonNullable<Rules['item']> = (item, list, reader) => {
  const { lastItem, source, view, items } = list
  list.lastItem = item
  const isNamed =
    typeof lastItem === 'string' &&
    Array.isArray(source) &&
    isNamedBefore(lastItem, item, secretsAt(reader), items!.length, (view as unknown[]).length)
  return isNamed ? REDACTED : item
}
