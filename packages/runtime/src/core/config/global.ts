import { shared } from '../shared'
import { merge } from './merge'
import type { IClassLoggerConfig } from './types'

/** Adds to the global layer a config that has been checked, by the compiler or by the part `checks`. */
export function setConfig(config: IClassLoggerConfig): void {
  shared.config = merge(shared.config, config)
}

/** Undoes every `setConfig`. */
export function resetConfig(): void {
  shared.config = {}
}
