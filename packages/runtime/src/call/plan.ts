import type { ResolvedConfig } from '../config/types'
import type { Output, Subject } from '../output/moment'
import type { Openings } from '../output/primitive-line'
import type { Level, TreePosition } from '../output/types'

/** The arguments of a call, as generated code has them. */
export type Arguments = ArrayLike<unknown>

/** What a call takes from the plan that its site has made. */
export interface CallPlan extends Subject {
  config: ResolvedConfig
  output: Output
  /** Present where lines of primitives can skip `output`. */
  openings: Openings | undefined
  /** Whether the site's own level reaches `minLevel`. */
  isOn: boolean
  isTimed: boolean
  /** Whether a sink may follow the call from its start to its end. A construction has no end, and a generator may have none. */
  isSpan: boolean
  hidesResult: boolean
  /** With `callTree`: gives a new call its place. */
  locate: (() => TreePosition) | undefined
  /** The arguments that may be shown, with secret parameters hidden. */
  shownArguments(args: Arguments): unknown[]
  /** Whether a line at this level would be written now. */
  allows(level: Level): boolean
  /** Logs the failure of a call that had no object of its own. */
  failLate(error: unknown, receiver: unknown, args: Arguments): void
}
