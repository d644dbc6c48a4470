// Structured events for a `sink`, and the JSON lines of `@LogStartEnd`.
import {
  type IClassLoggerConfig,
  linkPart,
  type Origin,
  type Parts,
  type Plan,
  type Site,
  type Slot,
} from '../../core'
import { linkFilters } from '../filters'
import { linkTiming } from '../timing'
import { type LogStartEndOptions, startEndSlot } from './start-end'
import { ToSink } from './to-sink'

export { eventValue } from './copy'
export { linkMarks } from './marks'
export type { LogStartEndOptions }

/** The sites of `@LogStartEnd`, which write to a logger of their own. */
const ownSlots = /* @__PURE__ */ new WeakMap<Origin, (plan: Plan) => Slot<'events'>>()

const EVENTS: Parts['events'] = {
  slotFor: (plan) =>
    ownSlots.get(plan.site)?.(plan) ?? (plan.config.sink && new ToSink(plan, plan.config.sink)),
}

/** Links the part, and that which times calls. */
export function linkEvents(): void {
  linkTiming()
  linkPart('events', EVENTS)
}

/** As the member's layer, this overrules the keys that `@LogStartEnd` leaves to its own options and logger. */
const OWN_RULES: IClassLoggerConfig = {
  log() {},
  include: { start: true },
  level: 'info',
  errorLevel: 'error',
  minLevel: 'trace',
  repeatErrors: true,
}

/** For generated code only: points a site at the logger given to `@LogStartEnd`. */
export function __weaveStartEnd(site: Site, logger: unknown, options?: LogStartEndOptions): Site {
  linkEvents()
  linkFilters()
  ownSlots.set(site, (plan) => startEndSlot(plan, logger, options))
  return site.config(OWN_RULES)
}

/** For generated code only: has a site of `@LogStartEnd` keep the secrets of the `@Log` on the same member. */
export function __weaveBeside(site: Site, neighbour: Site): Site {
  site.neighbour = neighbour
  return site
}
