// What a call takes from its site.
import type { FieldSource, ResolvedConfig } from '../config/types'
import type { Openings } from '../lines/usual-line'
import type { Output, Place, Subject } from '../output/moment'
import type { CallSink, Level } from '../output/types'
import type { Hidden } from '../values/secrets/hidden'

/** The arguments of a call, as generated code has them. */
export type Arguments = ArrayLike<unknown>

/** One call, as generated code sees it. It passes `this` and `arguments` again at the end, for a stand-in's sake. */
export interface Call {
  /** Present where the body is to run in a context of its own. */
  readonly context: CallContext | undefined
  /** Whether `exit` has any work to do for this result. */
  wants(result: unknown): boolean
  /** Ends a call that returned, or waits for its promise. Gives the value to return. */
  exit(result: unknown, receiver: unknown, args: Arguments, held?: unknown): unknown
  /** Ends a call of an async function once its result has settled. Gives the value to return. */
  settle(result: unknown, receiver: unknown, args: Arguments): unknown
  /** Ends a call that threw. Gives the error to throw again. */
  fail(error: unknown, receiver: unknown, args: Arguments): unknown
  /** Passes on what an async generator returns, and tells `keep` what awaiting it gives. */
  awaited(result: unknown, keep: (value: unknown) => void): unknown
  /** Ends a call that succeeded, unless it has ended already. */
  done(result?: unknown): void
}

/** What a call hands down to the calls below it. */
export interface Scope {
  /** A redacted, bounded copy. */
  readonly fields: Record<string, unknown> | undefined
  /** The secret names under which that copy was made. */
  readonly secrets: object | undefined
  readonly hidden: Hidden | undefined
}

/** A call's place in the tree, for as long as anything that it started may still run. */
export interface Frame extends Place {
  /** At first that of the call above it. */
  scope: Scope | undefined
  /** Whether the call's own level is off, so that it is no parent. */
  isTransparent: boolean
  end(): void
}

/** What the body of a call runs in. */
export interface CallContext {
  readonly frame: Frame | undefined
  readonly plan: CallPlan
  readonly sink: CallSink | undefined
}

/** What `callTree` adds to the sites of a class. */
export interface Tree {
  /** Gives a new call its place. */
  locate(declaredIn: string | undefined, isRoot: boolean | undefined): Frame
  /** Runs the body of a call. */
  run(call: Call, body: () => unknown): unknown
  /** Gives what runs code under the call that is running now. */
  capture(): (body: () => void) => void
}

/** Which arguments of a site are shown, and under which names. */
export interface Parameters {
  names: string[]
  /** Whether some argument may be hidden or left out. */
  isSelective: boolean
  /** Those that may be shown. Secret ones are hidden, unless `areReal`. */
  show(args: Arguments, areReal?: boolean): unknown[]
  /** Whether an argument is hidden by its name. */
  hides(index: number, value: unknown): boolean
}

/** What a call takes from the plan that its site has made. */
export interface CallPlan extends Subject {
  config: ResolvedConfig
  output: Output
  /** Present where start and done lines can skip `output`. */
  openings: Openings | undefined
  /** Whether the site's own level reaches `minLevel`. */
  isOn: boolean
  isTimed: boolean
  /** Whether a call may have a place in a tree, fields or texts to hide. */
  hasScope: boolean
  /** Whether a sink may follow the call from its start to its end. A construction has no end, and a generator may have none. */
  isSpan: boolean
  /** For a getter with a secret name: whether a result is hidden. */
  hidesResult: ((result: unknown) => boolean) | undefined
  parameters: Parameters
  /** The `fields` that those of the calls above overrule, and those that overrule them. */
  fields: [under: FieldSource[], over: FieldSource[]] | undefined
  /** Present under `callTree`. */
  tree: Tree | undefined
  /** The class that holds the body, where that is not `className`. */
  declaredIn: string | undefined
  /** Whether a level reaches `minLevel`, for a site that no `filter` leaves out. */
  reaches(level: Level): boolean
  /** Whether the sink, if there is one, has a level on now. */
  isEnabled(level: Level): boolean
  /** Logs the failure of a call that had no object of its own. */
  failLate(error: unknown, receiver: unknown, args: Arguments): void
}
