// The core imports no part. A part links itself under its name, and the core asks it for that slot of each plan.
import type { LoggedCall, Slots } from './call/call'
import { KEYS_OF_PART, type PartOfKey } from './config/keys'
import type { IClassLoggerConfig } from './config/types'
import type { LogEvent } from './output-types'
import { expireCaches, type Layer, shared } from './shared'
import type { Plan } from './site/plan'
import type { Site } from './site/site'
import type { WovenClass } from './site/woven-class'
import { DEFAULT_LIMITS } from './values/limits'
import type { Fields } from './values/objects'
import type { Reader, Shown } from './values/reader'
import type { Rules, SharedRules } from './values/rules'

/** What every part has: what it puts into its slot of a plan, or nothing where it has no work there. */
export interface Part<Name extends keyof Slots> {
  slotFor(plan: Plan): Slots[Name]
}

/** Every part, with what it offers beside its slot. */
export type Parts = { [Name in keyof Slots]-?: Part<Name> } & {
  checks: {
    /** A layer that checks its config, and sees it change. */
    layer(source: unknown, live?: boolean): Layer<IClassLoggerConfig>
  }
  secrets: {
    /** With `keepsHidden`, also a plan that has no secret names of its own gets one. */
    slotFor(plan: Plan, keepsHidden: true): Slots['secrets']
    /** Fills its slot in some rules. */
    adopt(rules: Rules): void
  }
  passive: {
    adopt(rules: Rules): void
  }
  /** It has no slot of its own: the part `trees` tells it of each call that is recorded. */
  counting: { note(call: LoggedCall): void }
  /** What a library takes of `callTree` and of `@LogStartEnd`. A bundle has them only where something asks for them. */
  libraryTrees: { weave(name: string, file?: string, params?: string[]): WovenClass; maker(): unknown }
  libraryStartEnd: (site: Site, logger: unknown, options?: object) => unknown
  /** It has no slot of its own: the reader calls it for the receiver. */
  instances: { withOwnFields(shown: Shown, reader: Reader): unknown }
  /** Nor has this: the part `events` calls it, with the reader of the values and the arguments' names. */
  marks: {
    Reader: new (rules: Rules) => Reader
    annotate(event: LogEvent, call: LoggedCall, reader: Reader, names: string[], count: number): void
  }
}

/** Copies share their parts while this is the same. Raise it with any change to the slots, the plan or the rules. */
export const SLOTS_VERSION = 1

/** Those of this copy. They go before another copy's, which may be of an older release. */
const own: Partial<Parts> = {}

const ofAnyCopy = (): Partial<Parts> => ((shared.linked ??= {})[SLOTS_VERSION] ??= {})

/** Links a part for every copy of the runtime, from the next call on. */
export function linkPart<Name extends keyof Parts>(name: Name, part: Parts[Name]): void {
  if (own[name]) return
  ofAnyCopy()[name] ??= part
  own[name] = part
  expireCaches()
}

/** A part, if it is linked. */
export const partNamed = <Name extends keyof Parts>(name: Name): Parts[Name] | undefined =>
  own[name] ?? ofAnyCopy()[name]

/**
 * The same for a part without which no value may be written.
 * @throws Where it is not linked.
 */
export function needPart<Name extends keyof Parts>(name: Name): Parts[Name] {
  const part = partNamed(name)
  if (part) return part
  const mend = shared.adviceOnParts ?? 'Beside another release, build with lean: false.'
  throw new Error(`logweave: the part "${name}" is not linked. ${mend}`)
}

/** @throws Where a config has a key whose part is not linked. */
export function needPartsFor(config: IClassLoggerConfig | undefined): void {
  const given: Fields = { ...config, ...config?.include }
  for (const [part, keys] of Object.entries(KEYS_OF_PART))
    if (keys.some((key) => given[key] !== undefined)) needPart(part as PartOfKey)
}

/** Makes rules of some data. */
export function rulesOf(data: Partial<SharedRules> | undefined): Rules {
  const rules: Rules = { ...DEFAULT_LIMITS, ...data, version: SLOTS_VERSION }
  partNamed('passive')?.adopt(rules)
  return rules
}
