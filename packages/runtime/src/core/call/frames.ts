// What a call's place in a tree looks like from outside the part `trees`.
import type { LogEvent, TreePosition } from '../output-types'
import type { Hidden } from '../shared'

/** What a call hands down to the calls below it. */
export interface Scope {
  readonly hidden?: Hidden
  /** A redacted, bounded copy. */
  readonly fields?: Record<string, unknown>
  /** The secret names under which that copy was made. */
  readonly secrets?: object
}

/** A frame as any copy of the runtime makes it. The earliest have only a position. */
export interface SharedFrame extends TreePosition {
  isEnded?: boolean
  /** Whether the call's own level is off, so that it is no parent. */
  isTransparent?: boolean
  outer?: SharedFrame | undefined
  scope?: Scope | undefined
  /** That of its root. */
  kind?: LogEvent['kind']
  /** Whether nothing under it is logged. */
  isMuted?: boolean
  /** What logging the calls right below it has taken so far. */
  loggingMs?: number
  /** How often `currentFields` has been asked in it, which a logger does once for each line of the app's own. */
  ownLines?: number
  /** What a part has left to do once the call has ended. */
  onEnd?: (() => void)[]
}

/** The frame of a call that this copy has begun. */
export interface CallFrame extends SharedFrame {
  /** Writes the position into a record. */
  addTo(record: Partial<TreePosition>): void
  /** Adds to what logging has cost the call above this one. */
  chargeParent(ms: number): void
  /** Leaves some work for the end of the root above this call. Gives whether there is one that still runs. */
  atEndOfRoot(work: () => void): boolean
  end(): void
}

/** The body of a call. */
export type Body = (...args: unknown[]) => unknown

/** What the body of a call runs in. docs/compiled-format.md lists what generated code uses of it. */
export interface CallContext {
  readonly frame: CallFrame
  run(body: Body, ...args: unknown[]): unknown
}

/** As much of AsyncLocalStorage as is used. */
export interface FrameStore {
  getStore(): SharedFrame | undefined
  run(frame: SharedFrame | undefined, body: Body, ...args: unknown[]): unknown
  enterWith(frame: SharedFrame | undefined): void
}
