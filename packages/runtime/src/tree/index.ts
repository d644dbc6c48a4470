import { type IClassLoggerConfig, type Limits, shared, type Sink } from '../core'
import { linkMarks } from '../parts/events'
import { linkLibraryTrees } from '../parts/trees'
import { CALLBACK, checkOptions, FLAG } from '../sinks/options'
import { treeFormatter } from './formatter'
import { eventLine } from './sink'

export { consoleSink } from './console-sink'

/** The options of `tree`. */
export interface TreeOptions {
  /** Default: only where the lines go to the console and that is a terminal. `NO_COLOR` overrules `true`. */
  colour?: boolean | undefined
}

/** The options of `treeSink`. */
export interface TreeSinkOptions extends TreeOptions {
  /** Takes every line. Default: `console.log`. */
  log?: ((line: string) => void) | undefined
}

const LIMITS: Limits = { depth: 3, items: 8, length: 160 }

const isTerminal = (stream: 'stdout' | 'stderr'): boolean =>
  !!globalThis.process?.[stream]?.isTTY && globalThis.process.env?.TERM !== 'dumb'

/** Nothing is known of where a `log` function of the user's writes. */
function isOnTerminal(isError: boolean): boolean {
  const { log, logError } = shared.config as IClassLoggerConfig
  return isError ? !logError && isTerminal('stderr') : !log && isTerminal('stdout')
}

const mayColour = (): boolean => !globalThis.process?.env?.NO_COLOR

/** The config for lines that read as a tree of calls: `setConfig(tree())`. It needs the plugin's `callTree` to indent. */
export function tree(options: TreeOptions = {}): IClassLoggerConfig {
  checkOptions('tree', options, { colour: FLAG })
  linkLibraryTrees()
  const { colour } = options
  return {
    formatter: treeFormatter((isError) => mayColour() && (colour ?? isOnTerminal(isError))),
    include: { argNames: true, args: { start: true, end: false }, duration: true },
    limits: { ...LIMITS },
  }
}

/** A sink that prints events as the tree's lines, as in `failuresOnly(treeSink())`. */
export function treeSink(options: TreeSinkOptions = {}): Sink {
  checkOptions('treeSink', options, { colour: FLAG, log: CALLBACK })
  const { colour, log } = options
  linkMarks()
  linkLibraryTrees()
  const formatter = treeFormatter(() => mayColour() && (colour ?? (!log && isTerminal('stdout'))))
  return (event) => (log ?? console.log)(eventLine(event, formatter, LIMITS))
}
