// pino keeps its options under symbols, on the logger that its children inherit from.
import type { Fields } from '../core'

/** The symbol of an option, and the last object along the logger's chain that has it. */
export function findOption(logger: object | null, name: string): [symbol, Fields] | [] {
  if (!logger) return []
  const further = findOption(Object.getPrototypeOf(logger), name)
  if (further.length > 0) return further
  const symbol = Object.getOwnPropertySymbols(logger).find((key) => key.description === `pino.${name}`)
  return symbol ? [symbol, logger as Fields] : []
}

/** The value of an option. */
export function optionOf(logger: object, name: string): unknown {
  const [symbol] = findOption(logger, name)
  return symbol && (logger as Fields)[symbol]
}
