// Knows which logged call is running. Only code that was compiled with `callTree` brings it into a bundle.
import { report } from '../output/faults'
import type { Place } from '../output/moment'
import type { TreePosition } from '../output/types'
import { shared } from '../shared'
import type { Call } from './call'

type Body = (...args: any[]) => unknown

/** As much of AsyncLocalStorage as is used. */
interface Context {
  getStore(): TreePosition | undefined
  run(position: TreePosition, body: Body, ...args: unknown[]): unknown
}

/** For a host without AsyncLocalStorage. What runs after an `await` finds no parent, and so never a wrong one. */
function synchronousContext(): Context {
  let running: TreePosition | undefined
  return {
    getStore: () => running,
    run(position, body, ...args) {
      const outer = running
      running = position
      try {
        return body(...args)
      } finally {
        running = outer
      }
    },
  }
}

function createContext(): Context {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks')
  return hooks ? new hooks.AsyncLocalStorage() : synchronousContext()
}

const context = (): Context => (shared.callContext ??= createContext()) as Context

class Position implements Place {
  readonly callId = ++shared.lastCallId
  readonly parentId: number | undefined
  readonly rootId: number
  readonly depth: number

  constructor(
    parent: TreePosition | undefined,
    readonly declaredIn: string | undefined,
  ) {
    this.parentId = parent?.callId
    this.rootId = parent ? parent.rootId : this.callId
    this.depth = parent ? parent.depth + 1 : 0
  }

  addTo(record: Partial<TreePosition>): void {
    record.callId = this.callId
    if (this.parentId !== undefined) record.parentId = this.parentId
    record.rootId = this.rootId
    record.depth = this.depth
    if (this.declaredIn !== undefined) record.declaredIn = this.declaredIn
  }
}

/** Gives a new call its place, under the one that is running. */
export const locate = (declaredIn: string | undefined): Place =>
  new Position(context().getStore(), declaredIn)

/** Runs a body inside a sink's `around`: exactly once, and with its own outcome, whatever the sink does. */
function runInSink(call: Call, body: Body, args: unknown[]): unknown {
  let hasRun = false
  let hasThrown = false
  let outcome: unknown
  const once = (): void => {
    if (hasRun) return
    hasRun = true
    try {
      outcome = context().run(call.position!, body, ...args)
    } catch (error) {
      hasThrown = true
      outcome = error
    }
  }
  try {
    call.sink!.around!(once)
  } catch (fault) {
    report(call.plan.config, fault)
  }
  once()
  if (hasThrown) throw outcome
  return outcome
}

/** For generated code only: runs a call's body in a context of its own. A call that is off leaves the context as it is. */
export function run(call: Call, body: Body, ...args: unknown[]): unknown {
  if (!call.isOn) return body(...args)
  return call.sink?.around ? runInSink(call, body, args) : context().run(call.position!, body, ...args)
}
