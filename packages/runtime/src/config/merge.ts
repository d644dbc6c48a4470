import type { FieldSource, IClassLoggerConfig, MergedConfig } from './types'

/** An object that only says again what a later one says is dropped, so that repeated calls do not pile up. */
function withFields(under: FieldSource[] = [], added: FieldSource): FieldSource[] {
  const isReplaced = (source: FieldSource): boolean =>
    source === added ||
    (typeof source === 'object' &&
      typeof added === 'object' &&
      Object.keys(source).every((key) => key in added))
  return [...under.filter((source) => !isReplaced(source)), added]
}

/** Lays a checked config over another. Neither is changed. */
export const merge = <Config extends MergedConfig>(under: Config, over: IClassLoggerConfig = {}): Config => ({
  ...under,
  // The nearest layer that names a destination decides between lines and events.
  ...((over.log || over.logError) && { sink: undefined }),
  ...over,
  include: { ...under.include, ...over.include },
  limits: { ...under.limits, ...over.limits },
  // A list that gains nothing stays the same object, so that its sites share what they learn of keys.
  redact: over.redact?.length ? [...new Set([...(under.redact ?? []), ...over.redact])] : under.redact,
  fieldSources: over.fields ? withFields(under.fieldSources, over.fields) : under.fieldSources,
})
