import type { IClassLoggerConfig } from '../config/types'
import { shared } from '../shared'
import { treeFormatter } from './formatter'

/** The options of `tree`. */
export interface TreeOptions {
  /** Default: only where the lines go to the console and that is a terminal. `NO_COLOR` overrules `true`. */
  colour?: boolean
}

/** Nothing is known of where a `log` function of the user's writes. */
function isOnTerminal(isError: boolean): boolean {
  const { log, logError } = shared.config as IClassLoggerConfig
  const stream = isError ? globalThis.process?.stderr : globalThis.process?.stdout
  return !(isError ? logError : log) && !!stream?.isTTY && globalThis.process?.env?.TERM !== 'dumb'
}

/** The config for lines that read as a tree of calls: `setConfig(tree())`. It needs the plugin's `callTree` to indent. */
export function tree(options: TreeOptions = {}): IClassLoggerConfig {
  const { colour, ...others } = options
  const [unknown] = Object.keys(others)
  if (unknown) throw new TypeError(`logweave: tree has no option "${unknown}". Its one option is colour.`)
  if (colour !== undefined && typeof colour !== 'boolean')
    throw new TypeError('logweave: the colour of tree must be a boolean')
  return {
    formatter: treeFormatter(
      (isError) => !globalThis.process?.env?.NO_COLOR && (colour ?? isOnTerminal(isError)),
    ),
    include: { argNames: true, args: { start: true, end: false }, duration: true },
    limits: { depth: 3, items: 8, length: 160 },
  }
}
