import type { ResolvedConfig } from '../config/types'
import type { Output, Place, Subject } from '../output/moment'
import type { Openings } from '../output/usual-line'
import type { Level } from '../output/types'

/** The arguments of a call, as generated code has them. */
export type Arguments = ArrayLike<unknown>

/** What a call takes from the plan that its site has made. */
export interface CallPlan extends Subject {
  config: ResolvedConfig
  output: Output
  /** Present where start and done lines can skip `output`. */
  openings: Openings | undefined
  /** Whether the site's own level reaches `minLevel`. */
  isOn: boolean
  isTimed: boolean
  /** Whether a sink may follow the call from its start to its end. A construction has no end, and a generator may have none. */
  isSpan: boolean
  hidesResult: boolean
  /** With `callTree`: gives a new call its place. */
  locate: (() => Place) | undefined
  /** The arguments that may be shown, with secret parameters hidden. */
  shownArguments(args: Arguments): unknown[]
  /** Whether a level reaches `minLevel`. */
  reaches(level: Level): boolean
  /** Whether the sink, if there is one, has a level on now. */
  isEnabled(level: Level): boolean
  /** Logs the failure of a call that had no object of its own. */
  failLate(error: unknown, receiver: unknown, args: Arguments): void
}
