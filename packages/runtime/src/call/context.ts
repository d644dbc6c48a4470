// Knows which logged call is running. Only code that was compiled with `callTree` brings it into a bundle.
import { report } from '../output/faults'
import type { TreePosition } from '../output/types'
import { shared } from '../shared'
import type { Call, CallContext, Frame, Scope, Tree } from './plan'
import { type Body, type Store, store, type Stored } from './store'

/** The nearest frame, at or above one, whose call is still running. */
function running(frame: Stored | undefined): Stored | undefined {
  while (frame?.isEnded) frame = frame.outer
  return frame
}

/** The same among the calls that are logged. */
function runningParent(frame: Stored | undefined): Stored | undefined {
  while (frame && (frame.isEnded || frame.isTransparent)) frame = frame.outer
  return frame
}

class Position implements Frame, Stored {
  readonly callId = ++shared.lastCallId
  readonly parentId: number | undefined
  readonly causeId: number | undefined
  readonly rootId: number
  readonly depth: number
  outer: Stored | undefined
  scope: Scope | undefined
  isEnded = false
  isTransparent = false

  /** `from` is the frame in whose context the call was made. */
  constructor(
    from: Stored | undefined,
    readonly declaredIn: string | undefined,
  ) {
    const parent = runningParent(from)
    let cause = from
    while (cause?.isTransparent) cause = cause.outer
    this.parentId = parent?.callId
    this.causeId = cause === parent ? undefined : cause?.callId
    this.rootId = parent ? parent.rootId : this.callId
    this.depth = parent ? parent.depth + 1 : 0
    this.outer = running(from)
    this.scope = this.outer?.scope
  }

  /** A timer may hold this frame for ever, so it lets go of its secrets and of the ended calls above it. */
  end(): void {
    this.isEnded = true
    this.scope = undefined
    if (!this.isTransparent || this.outer?.isTransparent) this.outer = running(this.outer)
  }

  addTo(record: Partial<TreePosition>): void {
    record.callId = this.callId
    if (this.parentId !== undefined) record.parentId = this.parentId
    if (this.causeId !== undefined) record.causeId = this.causeId
    record.rootId = this.rootId
    record.depth = this.depth
    if (this.declaredIn !== undefined) record.declaredIn = this.declaredIn
  }
}

/** Runs a body inside a sink's `around`: exactly once, and with its own outcome, whatever the sink does. */
function runInSink({ frame, sink, plan }: CallContext, body: Body, args: unknown[]): unknown {
  let hasRun = false
  let hasThrown = false
  let outcome: unknown
  const once = (): void => {
    if (hasRun) return
    hasRun = true
    try {
      outcome = store().run(frame, body, ...args)
    } catch (error) {
      hasThrown = true
      outcome = error
    }
  }
  try {
    sink!.around!(once)
  } catch (fault) {
    report(plan.config, fault)
  }
  once()
  if (hasThrown) throw outcome
  return outcome
}

/** For generated code only: runs a call's body in a context of its own. A call that is off leaves the context as it is. */
export function run({ context }: Call, body: Body, ...args: unknown[]): unknown {
  if (context === undefined) return body(...args)
  return context.sink?.around ? runInSink(context, body, args) : store().run(context.frame, body, ...args)
}

/** What `callTree` gives a class. */
export const TREE: Tree = {
  locate: (declaredIn, isRoot) => new Position(isRoot ? undefined : store().getStore(), declaredIn),
  run,
  capture() {
    const frame = store().getStore()
    return (body) => void store().run(frame, body)
  },
}

/**
 * The fields of the logged call that is running, with its `rootId` and `callId`, or `{}` outside any. It needs
 * `callTree`. With `pino({ mixin: currentFields })`, the app's own lines join the tree.
 */
export function currentFields(): Record<string, unknown> {
  // An event of ours has its own, and may be written long after its call, in another's context.
  const frame = shared.writing ? undefined : (shared.callContext as Store | undefined)?.getStore()
  const parent = runningParent(frame)
  return { ...running(frame)?.scope?.fields, ...(parent && { rootId: parent.rootId, callId: parent.callId }) }
}
