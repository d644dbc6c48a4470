// What the body of a call runs in.
import { type Body, type CallContext, type LoggedCall, report, type SharedFrame } from '../../core'
import type { Frame } from './frame'
import type { RerunSite } from './rerun-site'
import { store } from './store'

/** Runs a body inside a sink's `around`: exactly once, and with its own outcome, whatever the sink does. */
function runInSink({ sink, plan }: LoggedCall, body: () => unknown): unknown {
  let hasRun = false
  let hasThrown = false
  let outcome: unknown
  const once = (): void => {
    if (hasRun) return
    hasRun = true
    try {
      outcome = body()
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

/** The context of one call. docs/compiled-format.md lists what generated code uses of it. */
export class Context implements CallContext {
  /** `outside` is the frame of the code that made the call. A call that `isInPlace` hangs from that, and not from its maker. */
  constructor(
    private readonly call: LoggedCall,
    readonly frame: Frame,
    private readonly outside: SharedFrame | undefined,
    readonly isInPlace: boolean,
  ) {}

  /** Makes this the context, until `leave`. Gives whether the sink has to run the body, through `run`. */
  enter(): boolean {
    store().enterWith(this.frame)
    return this.call.sink?.around !== undefined
  }

  leave(): void {
    store().enterWith(this.outside)
  }

  /** Runs a body in this context. */
  run(body: Body, ...args: unknown[]): unknown {
    const { call, frame } = this
    return call.sink?.around
      ? runInSink(call, () => store().run(frame, body, ...args))
      : store().run(frame, body, ...args)
  }

  /** For compiled format 4, where a body stood in its function: calls that function again, unlogged, through `run`. */
  rerun(receiver: unknown, args: ArrayLike<unknown>, fn?: Body): unknown {
    const site = this.call.plan.site as RerunSite
    return this.run(() => site.callUnlogged(fn ?? site.method!, receiver, args))
  }
}
