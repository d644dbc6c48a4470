// Reads plain values onto a flat list, and hands each other value to the core's reader where it stands. So nothing is
// read twice. Reading over an earlier list shows whether anything has changed.
import {
  CUT,
  cut,
  type Fields,
  hasOwn,
  isPlain,
  jsonText,
  type Key,
  NEEDS_ESCAPE,
  printerFor,
  Reader,
  type Rules,
  shared,
  type Shown,
  UNREADABLE,
} from '../../core'
import { END_OF_LIST, END_OF_RECORD, ITEM, type Label, labelOf, LONGEST_KEPT, OPEN } from './flat-text'
import { isOfNoKind } from './plain-objects'

/** A deeper value is left to the core, which also bounds the recursion. */
const DEEPEST = 100

/** Whether some texts have to stay hidden wherever they come. */
export const hidesTexts = ({ hidden, hasCompany }: Rules): boolean =>
  hidden !== undefined || hasCompany === true

/** Whether no rule changes a string, and JSON escapes nothing in it, where no texts are hidden. */
export const isHarmless = (text: string, { secrets }: Rules): boolean =>
  !(secrets === undefined ? NEEDS_ESCAPE : secrets.needsCare).test(text)

/** One pass over the values of a line. */
export class FlatReader extends Reader {
  private list: unknown[] = []
  private at = 0
  /** Whether the last list had anything else in a place that has been read over. */
  isChanged = false

  /** Whether an object is shown by its own fields or items, with no rule to ask. */
  isUsual(value: object): boolean {
    const { rules, level, path } = this
    if (level >= rules.depth || level >= DEEPEST) return false
    for (let index = this.cycleStart; index < level; index++) if (path[index] === value) return false
    try {
      return !rules.isOffLimits?.(value) && !shared.hiddenInErrors?.has(value) && isOfNoKind(value, '')
    } catch {
      return false
    }
  }

  /** Reads a usual record or instance over a list. Gives how much of the list that takes. */
  readOver(list: unknown[], value: object, isInstance: boolean, holder: Label): number {
    this.list = list
    this.at = 0
    this.isChanged = false
    this.putFields(value, holder, isInstance)
    return this.at
  }

  private put(token: unknown): void {
    const { list } = this
    const at = this.at++
    if (at < list.length && list[at] === token) return
    list[at] = token
    this.isChanged = true
  }

  private get isQuiet(): boolean {
    return this.hidden === undefined && !hidesTexts(this.rules)
  }

  /** Puts a snapshot of the core's. As in JSON, a record leaves out what has no text. */
  private putSnapshot(label: Label, snapshot: unknown): void {
    const json = jsonText(snapshot)
    if (json === undefined && label !== ITEM) return
    const before = this.list[this.at + 1] as { json?: string } | undefined
    this.put(label)
    this.put(json === undefined ? null : before?.json === json ? before : { json })
  }

  private isPlainText(text: string): boolean {
    const { list, at, rules } = this
    // A string that is on the list has been found harmless.
    const isKnown = at + 1 < list.length && list[at + 1] === text
    if (text.length > this.room || !(isKnown || isHarmless(text, rules))) return false
    return this.isQuiet || rules.clean(text, this) === text
  }

  private putValue(label: Label, item: unknown, key: Key, holder: Label): void {
    if (typeof item === 'object' && item !== null) {
      if (!this.isUsual(item)) return this.putSnapshot(label, this.snapshot(item, key))
      this.put(label)
      this.put(OPEN)
      return Array.isArray(item) ? this.putItems(item, key, holder) : this.putFields(item, holder, false)
    }
    if (typeof item === 'string' && this.isPlainText(item)) this.room -= item.length
    else if (typeof item === 'number' && isFinite(item)) this.room -= ('' + item).length
    else if (typeof item === 'boolean' || item === null) this.room -= item === false ? 5 : 4
    else return this.putSnapshot(label, this.snapshot(item, key))
    this.put(label)
    this.put(item)
  }

  /** As in class-logger, an instance has each field that is no plain data as its text. */
  private putOfInstance(label: Label, item: unknown, key: string): void {
    if (typeof item === 'object' && !isPlain(item))
      return this.putSnapshot(label, cut(printerFor(this)(item), this.rules.length))
    this.cycleStart = 1
    this.putValue(label, item, key, label)
    this.cycleStart = 0
  }

  private putItems(source: unknown[], key: Key, holder: Label): void {
    const { rules } = this
    const shown: Shown | undefined = rules.item && { source, key, view: source, names: undefined, items: [] }
    this.path[this.level++] = source
    for (let index = 0, length = lengthOf(source); index < length; index++) {
      if (index >= rules.items || this.room-- < 0) {
        this.putSnapshot(ITEM, CUT)
        break
      }
      let item: unknown = UNREADABLE
      try {
        item = source[index]
      } catch {
        // Only this item is lost.
      }
      if (shown) shown.items!.push((item = rules.item!(item, shown, this)))
      this.putValue(ITEM, item, index, holder)
    }
    this.level--
    this.put(END_OF_LIST)
  }

  private isUsualLabel(label: Label): boolean {
    const under = this.rules.secrets ?? null
    const { isQuiet } = this
    if (isQuiet && label.usualUnder === under) return true
    const isUsual = this.rules.isUsualKey(label.name, this)
    if (isUsual && isQuiet) label.usualUnder = under
    return isUsual
  }

  private putFields(record: object, holder: Label, isInstance: boolean): void {
    const { rules, level, cycleStart } = this
    let count = 0
    let last: Label | undefined
    this.path[this.level++] = record
    try {
      for (const key in record) {
        if (!hasOwn(record, key)) continue
        if (count++ >= rules.items || this.room < 0) {
          this.putSnapshot(labelOf(CUT), CUT)
          break
        }
        let label = last === undefined ? holder.first : last.next
        if (label === undefined || label.name !== key) label = learn(key, last, holder)
        last = label
        const isUsual = this.isUsualLabel(label)
        if (!isUsual) label = labelOf(cut(rules.clean(key, this), rules.length))
        let item: unknown = UNREADABLE
        try {
          item = isUsual ? (record as Fields)[key] : rules.field(record, key, this)
        } catch {
          // Only this field is lost.
        }
        if (item !== undefined && typeof item !== 'function') this.room -= label.name.length + 4
        if (isInstance) this.putOfInstance(label, item, key)
        else this.putValue(label, item, key, label)
      }
    } catch {
      this.putSnapshot(labelOf(CUT), UNREADABLE)
    }
    this.level = level
    this.cycleStart = cycleStart
    this.put(END_OF_RECORD)
  }
}

function lengthOf(list: unknown[]): number {
  try {
    return list.length
  } catch {
    return 0
  }
}

function learn(key: string, last: Label | undefined, holder: Label): Label {
  const label = labelOf(key)
  if (key.length > LONGEST_KEPT) return label
  return last === undefined ? (holder.first = label) : (last.next = label)
}
