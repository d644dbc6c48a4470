// A reader that notes where its copy has blurred a value.
import { isObject, type Key, type Shown } from '../../core'
import { EventReader, type Place } from './copy'

/** A value whose copy may say less than it did: `NaN`, `undefined`, a Date, an error. */
export interface Blur {
  place: Place
  /** The object that it stands in, unless it is a whole argument or result. */
  holder: Shown | undefined
  key: Key
  value: unknown
  /** Present for an object. */
  shown: Shown | undefined
}

/** An object can have any number of keys that hold `undefined`, since those take no room. */
const MOST_BLURS = 1000

const survivesJson = (value: unknown): boolean =>
  typeof value === 'number'
    ? isFinite(value) && !Object.is(value, -0)
    : typeof value === 'string' || typeof value === 'boolean' || value === null

/** That reader. */
export class BlurReader extends EventReader {
  /** Each before those inside it. */
  readonly blurs: Blur[] = []

  private place: Place = 0

  override copyWhole(value: unknown, place: Place = 0): unknown {
    this.place = place
    return super.copyWhole(value)
  }

  protected override copied(value: unknown, key: Key, shown: Shown | undefined, copy: unknown): void {
    if (survivesJson(value) || !this.isBlurred(value, copy)) return
    let at = this.blurs.length
    while (shown && at > 0 && isInside(this.blurs[at - 1], shown)) at--
    if (at < MOST_BLURS)
      this.blurs.splice(at, 0, { place: this.place, holder: this.current, key, value, shown })
  }

  private isBlurred(value: unknown, copy: unknown): boolean {
    // A digest has its keys whether its source had them or not.
    if (value === undefined) return !this.current?.isDigest
    // An error, or what may be taken for one.
    return !isObject(copy) || ('message' in copy && 'type' in copy) || !!this.classNames?.has(copy)
  }
}

function isInside({ holder }: Blur, outer: Shown): boolean {
  while (holder && holder !== outer) holder = holder.holder
  return !!holder
}
