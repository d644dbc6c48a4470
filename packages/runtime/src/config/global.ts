import { shared } from '../shared'
import { checkConfig } from './check'
import { merge } from './merge'
import type { IClassLoggerConfig, MergedConfig } from './types'

/**
 * Adds to the global layer of config, from the next call on.
 * @throws A TypeError that names an unknown or ill-typed key. The config then stays as it was.
 */
export function setConfig(config: IClassLoggerConfig): void {
  const checked = checkConfig(config, (problem) => {
    throw problem
  })
  shared.config = merge<MergedConfig>(shared.config, checked)
}

/** Undoes every `setConfig`. */
export function resetConfig(): void {
  shared.config = {}
}
