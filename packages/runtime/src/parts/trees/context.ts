// What the body of a call runs in.
import { type LoggedCall, type Plan, report } from '../../core'
import type { Frame } from './frame'
import { type Body, store, type Stored } from './store'
import type { TreeSite } from './tree-class'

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
export class Context {
  /** `outside` is the frame of the code that made the call. */
  constructor(
    private readonly call: LoggedCall,
    readonly frame: Frame,
    private readonly outside: Stored | undefined,
  ) {}

  /** Makes this the context, until `leave`. Gives whether the sink has to run the body, through `run` or `rerun`. */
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

  /** The same for a body that stands in its function: that is called again, and logs nothing this time. */
  rerun(receiver: unknown, args: ArrayLike<unknown>, fn?: Body): unknown {
    const site = (this.call.plan as Plan).site as TreeSite
    return this.run(() => site.callUnlogged(fn ?? site.method!, receiver, args))
  }
}
