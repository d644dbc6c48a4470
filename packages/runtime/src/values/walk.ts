import { type KnownKey, NO_SECRETS, type Secrets } from './secrets'
import { redactText } from './secrets-in-text'
import { CUT, cut } from './text'

/** Where values are cut. `Infinity` lifts a limit. */
export interface Limits {
  /** Levels of nesting. Default: 8. */
  depth: number
  /** Entries of one array, object, Map, Set or Buffer. Default: 100. */
  items: number
  /** Characters: for the arguments together, for the result, and for the instance. Default: 8192. */
  length: number
}

/** The limits where no layer sets any. */
export const DEFAULT_LIMITS: Limits = { depth: 8, items: 100, length: 8192 }

/** All that a config says about values. */
export interface Rules extends Limits {
  /** Absent where `redact` is empty. */
  secrets?: Secrets
  /** It must not throw. */
  serializer?: (value: object) => unknown
}

/** What a value is read for: a line's text, an event, or a formatter's data. Only errors differ between them. */
export type Purpose = 'line' | 'event' | 'data'

/** The state of one pass over one value: how deep it is, how much room is left, and which names are secret. */
export class Walk {
  /** How many more characters may be produced. It errs high, so that nothing that fits is cut. */
  room: number
  /** Those of the rules, or the stricter ones inside a value that may hold credentials. */
  secrets: Secrets
  /** Its first `level` items are the objects that are being walked, outermost first. */
  readonly path: object[] = []
  level = 0
  /** Where in `path` the search for a cycle begins. */
  cycleStart = 0

  constructor(
    readonly rules: Rules,
    readonly purpose: Purpose = 'line',
  ) {
    this.room = rules.length
    this.secrets = rules.secrets ?? NO_SECRETS
  }

  /** A text without its secrets. Of one that is past the limit, only the start is looked at. */
  clean(text: string): string {
    const { length } = this.rules
    const { isSecret } = this.secrets
    if (!isSecret) return text
    return text.length > length
      ? redactText(text.slice(0, length), isSecret, true) + CUT
      : redactText(text, isSecret)
  }

  /** Takes room for a text, and cuts what does not fit. */
  take(text: string): string {
    const { room } = this
    this.room -= text.length
    return cut(text, room)
  }

  /** The same for a text that may hold secrets. */
  fit(text: string): string {
    return this.take(this.clean(text))
  }

  /** Whether a key holds a secret, and how it is shown. */
  know(key: string): KnownKey {
    return this.secrets.keys.get(key) ?? this.learn(key)
  }

  private learn(key: string): KnownKey {
    const { keys, isSecret } = this.secrets
    const name = cut(this.clean(key), this.rules.length)
    const known = { isSecret: !!isSecret?.(key), name, labels: undefined }
    if (keys.size > 999) keys.clear()
    // Any other name depends on the limit, and a secret is better not kept.
    if (name === key && key.length < 50) keys.set(key, known)
    return known
  }
}
