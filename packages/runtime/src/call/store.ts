// Where the running call is kept.
import type { TreePosition } from '../output/types'
import { builtIn, shared } from '../shared'
import type { Scope } from './plan'

/** The body of a call. */
export type Body = (...args: unknown[]) => unknown

/** A frame as any copy of the runtime makes it. The earliest have only a position. */
export interface Stored extends TreePosition {
  isEnded?: boolean
  isTransparent?: boolean
  outer?: Stored | undefined
  scope?: Scope | undefined
}

/** As much of AsyncLocalStorage as is used. */
export interface Store {
  getStore(): Stored | undefined
  run(frame: Stored | undefined, body: Body, ...args: unknown[]): unknown
  enterWith?(frame: Stored | undefined): void
}

/** For a host without AsyncLocalStorage. What runs after an `await` finds no parent, and so never a wrong one. */
function synchronousStore(): Store {
  let running: Stored | undefined
  return {
    getStore: () => running,
    run(frame, body, ...args) {
      const outer = running
      running = frame
      try {
        return body(...args)
      } finally {
        running = outer
      }
    },
  }
}

function createStore(): Store {
  const hooks = builtIn<{ AsyncLocalStorage: new () => Store }>('node:async_hooks')
  return hooks ? new hooks.AsyncLocalStorage() : synchronousStore()
}

/** The store that all copies of the runtime share. */
export const store = (): Store => (shared.callContext ??= createStore()) as Store
