// Checks the configs that the compiler could not, and sees it when the program changes a decorator's.
import {
  type FieldSource,
  type IClassLoggerConfig,
  isFunction,
  linkPart,
  merge,
  type MergedConfig,
  type Parts,
  shared,
} from '../../core'
import { createLayer } from './layer'
import { checkConfig } from './rules'

/**
 * A copy of a config, less its undefined keys.
 * @throws A TypeError that names an unknown or ill-typed key.
 */
export const checked = (config: unknown): IClassLoggerConfig =>
  checkConfig(config, (problem) => {
    throw problem
  })

/** An object that only says again what a later one says is dropped, so that repeated calls do not pile up. */
function withFields(under: FieldSource[] = [], added: FieldSource): FieldSource[] {
  const isReplaced = (source: FieldSource): boolean =>
    source === added ||
    (!isFunction(source) && !isFunction(added) && Object.keys(source).every((key) => key in added))
  return [...under.filter((source) => !isReplaced(source)), added]
}

/** `setConfig`, for any config. It links no part. */
export function setConfig(config: IClassLoggerConfig): void {
  const given = checked(config)
  const merged = merge<MergedConfig>(shared.config, given)
  if (given.fields) merged.fieldSources = withFields(merged.fieldSources, given.fields)
  shared.config = merged
}

/** `setConfig` under `strip`, where it only keeps the config for code that still logs. */
export function setStrippedConfig(config: IClassLoggerConfig): void {
  setConfig(config)
  shared.adviceOnParts = 'Build the file that calls setConfig without strip.'
}

const CHECKS: Parts['checks'] = {
  layer: createLayer,
  slotFor({ site, family }) {
    const layers = [site, site.neighbour, ...family].flatMap((each) =>
      each?.layer?.live ? [each.layer] : [],
    )
    const configs = layers.map((layer) => layer.read())
    if (layers.length > 0)
      return { hasChanged: () => layers.some((layer, index) => layer.read() !== configs[index]) }
  },
}

/** Links the part. */
export const linkChecks = (): void => linkPart('checks', CHECKS)
