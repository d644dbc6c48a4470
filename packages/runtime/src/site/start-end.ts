import type { IClassLoggerConfig } from '../config/types'
import { type LogStartEndOptions, startEndOutput } from '../events/start-end'
import type { Site } from './site'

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
export function startEnd(site: Site, logger: unknown, options?: LogStartEndOptions): Site {
  site.output = startEndOutput(logger as Parameters<typeof startEndOutput>[0], options)
  return site.config(OWN_RULES)
}

/** For generated code only: has a site of `@LogStartEnd` keep the secrets of the `@Log` on the same member. */
export function beside(site: Site, neighbour: Site): Site {
  site.neighbour = neighbour
  return site
}
