// A call's place in the tree, for as long as anything that it started may still run.
import {
  type CallFrame,
  type LogEvent,
  type Scope,
  shared,
  type SharedFrame,
  type TreePosition,
} from '../../core'

/** The nearest frame, at or above one, whose call is still running. */
export function runningFrame(frame: SharedFrame | undefined): SharedFrame | undefined {
  while (frame?.isEnded) frame = frame.outer
  return frame
}

/** The same among the calls that are logged. */
export function runningParent(frame: SharedFrame | undefined): SharedFrame | undefined {
  while (frame && (frame.isEnded || frame.isTransparent)) frame = frame.outer
  return frame
}

/**
 * The frame that a callback hangs from. A queue starts one in the context of whichever job ended before it, so the
 * call that made the function goes first, unless the context is below that call anyway.
 */
export function frameOfCallback(
  current: SharedFrame | undefined,
  maker: SharedFrame | undefined,
): SharedFrame | undefined {
  if (!maker || maker.isEnded) return current
  // A handler that a long-lived `main` or a test has made belongs to the request that it serves.
  if (current?.kind && current.kind !== maker.kind) return current
  for (let frame = current; frame && frame.callId >= maker.callId; frame = frame.outer)
    if (frame === maker) return current
  return maker
}

const MOST_PENDING = 128

/** The frame of a call that this copy of the runtime has begun. */
export class Frame implements CallFrame {
  readonly callId: number
  readonly parentId: number | undefined
  readonly causeId: number | undefined
  readonly rootId: number
  readonly depth: number
  outer: SharedFrame | undefined
  /** At first that of the call above it. */
  scope: Scope | undefined
  isEnded = false
  isTransparent = false
  isMuted: boolean
  loggingMs = 0
  declare onEnd?: (() => void)[]

  /** `from` is the frame in whose context the call was made. A call that can write nothing takes no id of its own. */
  constructor(
    from: SharedFrame | undefined,
    readonly declaredIn: string | undefined,
    readonly kind: LogEvent['kind'],
    mayWrite: boolean,
  ) {
    this.callId = mayWrite ? ++shared.lastCallId : shared.lastCallId
    const parent = runningParent(from)
    let cause = from
    while (cause?.isTransparent) cause = cause.outer
    this.parentId = parent?.callId
    this.causeId = cause === parent ? undefined : cause?.callId
    this.rootId = parent ? parent.rootId : this.callId
    this.depth = parent ? parent.depth + 1 : 0
    this.outer = runningFrame(from)
    this.scope = this.outer?.scope
    this.kind ??= this.outer?.kind
    this.isMuted = this.outer?.isMuted === true
  }

  /** A timer may hold this frame for ever, so it lets go of its secrets and of the ended calls above it. */
  end(): void {
    this.isEnded = true
    this.scope = undefined
    if (!this.isTransparent || this.outer?.isTransparent) this.outer = runningFrame(this.outer)
    if (this.onEnd) for (const work of this.onEnd.splice(0)) work()
  }

  atEndOfRoot(work: () => void): boolean {
    let root = runningFrame(this.outer)
    while (runningFrame(root?.outer)) root = runningFrame(root!.outer)
    // A root may run for ever, so the oldest work is done early.
    if (root && (root.onEnd ??= []).push(work) > MOST_PENDING) root.onEnd.shift()!()
    return !!root
  }

  chargeParent(ms: number): void {
    const parent = runningParent(this.outer)
    if (parent && ms > 0) parent.loggingMs = (parent.loggingMs ?? 0) + ms
  }

  /** `Object.assign` would take a tenth of a span's time. */
  addTo(record: Partial<TreePosition>): void {
    record.callId = this.callId
    if (this.parentId !== undefined) record.parentId = this.parentId
    if (this.causeId !== undefined) record.causeId = this.causeId
    record.rootId = this.rootId
    record.depth = this.depth
    if (this.declaredIn !== undefined) record.declaredIn = this.declaredIn
  }
}
