// What a config, the linked parts and one call say about values.
import type { Hidden } from '../shared'
import type { Restraints } from './access'
import type { Limits } from './limits'
import type { Reader, Shown } from './reader'

/** The rules as data. The formatter of any release may be given them, so no field changes its meaning. */
export interface SharedRules extends Limits {
  /** The secret names. Absent where there are none. */
  secrets?: object
  /** The texts that this call, or one above it, has hidden. */
  hidden?: Hidden
  /** Whether the texts that other running calls have hidden are sought too, and the same as format 4's runtime calls it. */
  seeksRunning?: boolean
  hasCompany?: boolean
  /** The arguments that are hidden by their names, where a formatter is given them all the same. */
  hiddenArgs?: unknown[]
  passive?: boolean
  /** Whether an instance shows its class alone. */
  hidesInstances?: boolean
  /** It must not throw. */
  serializer?(value: object): unknown
}

/** What the part `secrets` has the reader hide, in place of what it always hides. */
export interface Redaction {
  /** A text without its secrets. */
  clean(text: string, reader: Reader): string
  /** Whether a key holds no secret, and cannot make its value one. */
  passesKey(key: string, reader: Reader): boolean
  /** The value under any other key, or the marker for a secret. */
  field(record: object, key: string, reader: Reader): unknown
  /** The same for an item of a list, which the item before it may name. */
  item(item: unknown, before: unknown, index: number, list: Shown, reader: Reader): unknown
  /** Takes note of the texts that an object carries. Gives a marker for one that must not be shown. */
  view(value: object, tag: string, shown: Shown, reader: Reader): string | undefined
}

/** Those data, and the slots that the reader calls. */
export interface Rules extends SharedRules, Restraints {
  /** `SLOTS_VERSION`, on rules whose slots have been filled. */
  version?: number
  /** Of the part `passive`: what an object is shown as, or `undefined` to leave that to its kind. */
  standIn?(value: object, shown: Shown, reader: Reader, isFinal?: boolean): unknown
  redaction?: Redaction
}

/** Whether some texts are hidden wherever they come. */
export const hidesTexts = (rules: Rules): unknown => rules.hidden || rules.seeksRunning
