import type { IClassLoggerConfig } from './types'

/** Lays a checked config over another. Neither is changed. */
export const merge = <Config extends IClassLoggerConfig>(
  under: Config,
  over: IClassLoggerConfig = {},
): Config => ({
  ...under,
  // The nearest layer that names a destination decides between lines and events.
  ...((over.log || over.logError) && { sink: undefined }),
  ...over,
  include: { ...under.include, ...over.include },
  limits: { ...under.limits, ...over.limits },
  // A list that gains nothing stays the same object, so that its sites share what they learn of keys.
  redact: over.redact?.length ? [...new Set([...(under.redact ?? []), ...over.redact])] : under.redact,
})
