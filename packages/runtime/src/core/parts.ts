// The core imports no part. A part links itself, and the core hands it each plan and each set of rules to add to.
import { expireCaches, shared } from './shared'

/**
 * Every part, with the config keys that cannot be obeyed without it. They have their turns in this order, so a later
 * one wraps what an earlier one has added.
 */
const PART_KEYS = {
  checks: '',
  shortcuts: '',
  formatters: 'formatter argNames duration slowMs fields',
  events: 'sink',
  fields: 'fields',
  secrets: 'redact redactCredentials',
  following: 'followThenables followObservables',
  passive: 'passive serializer untracked',
  trees: '',
  filters: 'filter slowMs errorLevel repeatErrors duration onlyArgs',
}

/** Those of this copy. They go before another copy's, which may be of an older release. */
const own: Record<string, object | undefined> = {}

/** Those of every copy. */
const all = /* @__PURE__ */ (() => (ON_SERVER ? (shared.parts ??= {}) : (shared.browserParts ??= {})))()

/** Links a part for every copy of the runtime, from the next call on. */
export function linkPart(name: string, part: object): void {
  if (own[name]) return
  all[name] ??= part
  own[name] = part
  expireCaches()
}

/** A part, if it is linked. */
export const partNamed = <Part>(name: string): Part | undefined =>
  (own[name] ?? all[name]) as Part | undefined

/** Calls `visit` with each part that is linked, in their order. */
export function eachPart<Part>(visit: (part: Part) => void): void {
  for (const name in PART_KEYS) if (partNamed(name)) visit(partNamed(name)!)
}

/** @throws Where a part is not linked, so that nothing is written without it. */
export function needPart(name: string): void {
  if (!partNamed(name))
    throw new Error(`logweave: the part "${name}" is not linked. Build without the option lean.`)
}

/** @throws Where one of these settings needs a part that is not linked. */
export function needPartsFor(settings: Record<string, unknown>): void {
  for (const [name, keys] of Object.entries(PART_KEYS))
    if (keys.split(' ').some((key) => settings[key] !== undefined)) needPart(name)
}
