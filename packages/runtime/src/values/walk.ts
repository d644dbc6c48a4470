import { read } from './access'
import { type Hidden, LONGEST_SOUGHT, SHORTEST_PART, withoutHidden } from './secrets/hidden'
import { redactText } from './secrets/in-text'
import { type KnownKey, learnKey, NO_SECRETS, type Secrets } from './secrets/names'
import { CUT, cut, REDACTED } from './text'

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

/** All that a config, and one call, say about values. */
export interface Rules extends Limits {
  /** Absent where no name is secret. */
  secrets?: Secrets
  /** It must not throw. */
  serializer?: (value: object) => unknown
  passive?: boolean
  /** Whether an instance shows its class alone. */
  hidesInstances?: boolean
  /** The texts that this call, or one above it, has hidden. */
  hidden?: Hidden
  /** The arguments that are hidden by their names, where a formatter is given them all the same. */
  hiddenArgs?: unknown[]
  /** Takes the class of each instance, by its copy in an event. Such a copy also keeps what is `undefined`. */
  classNames?: WeakMap<object, string>
}

/** What a value is read for: a line's text, an event, or a formatter's data. Only errors differ between them. */
export type Purpose = 'line' | 'event' | 'data'

/** The state of one pass over one value: how deep it is, how much room is left, and what is secret. */
export class Walk {
  /** How many more characters may be produced. It errs high, so that nothing that fits is cut. */
  room: number
  /** Those of the rules, or the stricter ones inside a value that may hold credentials. */
  secrets: Secrets
  /** Those of the rules, and inside what was thrown those that it carries. */
  hidden: Hidden | undefined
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
    this.hidden = rules.hidden
  }

  /** A text without its secrets. Of one that is past the limit, only the start is looked at. */
  clean(text: string): string {
    const { secrets, hidden } = this
    if (secrets.isSecret === undefined && hidden === undefined) return text
    const { length } = this.rules
    if (text.length <= length) return redactText(hidden ? withoutHidden(text, hidden) : text, secrets)
    // A hidden text may start before the limit and end after it, and then its start must go too.
    const start = text.slice(0, length)
    const isAcross = (secret: string): boolean =>
      secret.length >= SHORTEST_PART &&
      text
        .slice(Math.max(length - LONGEST_SOUGHT, 0), length + LONGEST_SOUGHT)
        .includes(secret.slice(0, LONGEST_SOUGHT))
    const kept = hidden?.some(isAcross) ? start.slice(0, -LONGEST_SOUGHT) : start
    return redactText(hidden ? withoutHidden(kept, hidden) : kept, secrets, true) + CUT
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
    const known = this.secrets.keys.get(key) ?? this.learn(key)
    return this.hidden === undefined ? known : this.withoutHiddenName(known, this.hidden)
  }

  /** A field's value, or the marker for a secret. One that is secret whatever it holds is not even read. */
  field(record: object, key: string, { isSecret, onlyIf }: KnownKey): unknown {
    if (isSecret && !onlyIf) return REDACTED
    const value = read(record, key)
    return isSecret && onlyIf!(value) ? REDACTED : value
  }

  private learn(key: string): KnownKey {
    return learnKey(this.secrets, key, cut(this.clean(key), this.rules.length))
  }

  /** A token can be the key of a cache. A short name that is equal to one is more likely a field's. */
  private withoutHiddenName(known: KnownKey, hidden: Hidden): KnownKey {
    const name = known.name.length < SHORTEST_PART ? known.name : withoutHidden(known.name, hidden)
    return name === known.name ? known : { ...known, name, labels: undefined }
  }
}
