// Structured events for a `sink`, and the JSON lines of `@LogStartEnd`.
import {
  type CallSink,
  catchRejection,
  guard,
  type IClassLoggerConfig,
  linkPart,
  type LoggedCall,
  type Origin,
  type Part,
  type Plan,
  type Sink,
  type Site,
  type Step,
} from '../../core'
import { linkFilters } from '../filters'
import { linkFormatters } from '../formatters'
import { eventMaker } from './event'
import { type LogStartEndOptions, startEndWriter } from './start-end'

export { eventValue } from './copy'
export { linkMarks } from './marks'
export type { LogStartEndOptions }

declare module '../../core/call/call' {
  interface LoggedCall {
    /** Without `callTree`, it is given out by the first event. */
    id?: number
    /** Whether the call's own level was on when it began. */
    wasOn?: boolean
    /** What the sink has opened for this call. */
    sink?: CallSink
  }
}

declare module '../../core/site/origin' {
  interface Origin {
    /** Set by `@LogStartEnd`. */
    writerFor?(plan: Plan): Step
  }
}

function tellOfSilentEnd(call: LoggedCall, sink: Sink): void {
  const end = { callId: call.id ?? 0, durationMs: call.durationMs! }
  call.frame?.addTo(end)
  sink.ended!(end)
}

function sendTo(sink: Sink, plan: Plan): void {
  const { begin, end, config, site } = plan
  const { construct, generator, kind } = site.traits
  // A construction has no end, and a generator may have none.
  const isSpan = !construct && !generator && !kind
  const eventOf = eventMaker(plan)
  plan.isTimed = true
  plan.isEnabled = (level) => sink.isEnabled === undefined || !!sink.isEnabled(level)
  plan.write = (call) => catchRejection(config, (call.sink ?? sink)(eventOf(call)))
  plan.begin = (call) => {
    call.wasOn = call.isOn
    if (call.isOn && isSpan && sink.open) call.sink = sink.open(plan.title, config.level)
    begin(call)
  }
  plan.end = (call) => {
    try {
      end(call)
      if (!call.isOn && call.wasOn && sink.ended) tellOfSilentEnd(call, sink)
    } finally {
      if (call.sink) guard(config, () => catchRejection(config, call.sink!.close?.()))
    }
  }
}

const EVENTS: Part = {
  plan(plan) {
    const { site, config } = plan
    if (site.writerFor) plan.write = site.writerFor(plan)
    else if (config.sink) sendTo(config.sink, plan)
  },
}

/** Links the part, and that which times calls. */
export function linkEvents(): void {
  linkFilters()
  linkPart('events', EVENTS)
}

/** As the member's layer, this overrules the keys that `@LogStartEnd` leaves to its own options and logger. */
const OWN_RULES: IClassLoggerConfig = {
  log() {},
  include: { start: true, duration: true },
  level: 'info',
  errorLevel: 'error',
  minLevel: 'trace',
  repeatErrors: true,
}

/** For generated code only: points a site at the logger given to `@LogStartEnd`. */
export function __weaveStartEnd(site: Site, logger: unknown, options?: LogStartEndOptions): Site {
  linkEvents()
  linkFormatters()
  ;(site as Origin).writerFor = (plan) => startEndWriter(plan, logger, options)
  return site.config(OWN_RULES)
}

/** For generated code only: has a site of `@LogStartEnd` keep the secrets of the `@Log` on the same member. */
export function __weaveBeside(site: Site, neighbour: Site): Site {
  site.neighbour = neighbour
  return site
}
