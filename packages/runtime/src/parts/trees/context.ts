// What the body of a call runs in.
import { type Body, type CallContext, type LoggedCall, report, type SharedFrame } from '../../core'
import type { Frame } from './frame'
import type { TreeSite } from './tree-site'
import { store } from './store'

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

  /** Runs a body in this context. In a sink's `around` it runs exactly once, with its own outcome, whatever the sink does. */
  run(body: Body, ...args: unknown[]): unknown {
    const { call, frame } = this
    if (!call.sink?.around) return store().run(frame, body, ...args)
    let state: 'returned' | 'threw' | undefined
    let outcome: unknown
    const once = (): void => {
      if (state) return
      state = 'threw'
      try {
        // After `enter` this is the context already, and a deep recursion has no room for more frames.
        outcome = store().getStore() === frame ? body(...args) : store().run(frame, body, ...args)
        state = 'returned'
      } catch (error) {
        outcome = error
      }
    }
    try {
      call.sink.around(once)
    } catch (fault) {
      report(call.plan.config, fault)
    }
    once()
    if (state === 'threw') throw outcome
    return outcome
  }

  /** For compiled format 4, where a body stood in its function: calls that function again, unlogged, through `run`. */
  rerun(receiver: unknown, args: ArrayLike<unknown>, fn?: Body): unknown {
    const site = this.call.plan.site as TreeSite
    return this.run(() => site.callUnlogged(fn ?? site.method!, receiver, args))
  }
}
