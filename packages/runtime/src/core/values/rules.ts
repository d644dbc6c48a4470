// The rules for values that hold with no part linked, and what is hidden even then.
import { eachPart } from '../parts'
import { read } from './access'
import { redactText } from './in-text'
import { viewOf } from './kinds'
import { DEFAULT_LIMITS } from './limits'
import type { Rules } from './reader'
import { CUT, REDACTED } from './text'

/** Whether a name is secret where the reader is strict. The gap is bounded so that the search is linear. */
export const isAlwaysSecret = (name: string): boolean =>
  /auth|cookie|pass|secret|token|session|signature|api.{0,64}key/i.test(name)

/** Makes rules of some settings. Those may be the rules of an earlier release, which are only data. */
export function createRules(settings: object | undefined): Rules {
  const rules: Rules = {
    ...DEFAULT_LIMITS,
    view: viewOf,
    clean(text, { isStrict, rules: { length } }) {
      if (!isStrict) return text
      const isCut = text.length > length
      return redactText(text.slice(0, length), isAlwaysSecret, true, isCut) + (isCut ? CUT : '')
    },
    isUsualKey: (key, reader) => !reader.isStrict && key.length <= reader.rules.length,
    field: (record, key, reader) => (reader.isStrict && isAlwaysSecret(key) ? REDACTED : read(record, key)),
    ...settings,
  }
  eachPart<{ rules?(rules: Rules): void }>((part) => part.rules?.(rules))
  return rules
}
