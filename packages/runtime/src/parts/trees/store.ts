// Where the running call is kept.
import { builtIn, type LogEvent, type Scope, shared, type TreePosition } from '../../core'

declare module '../../core/shared' {
  interface SharedState {
    /** Knows which logged call is running. Made by the first code that was compiled with `callTree`. */
    callContext?: Partial<Store>
    /** Under `logweave run`, while just one test runs: its frame, which takes the calls that have no running caller. */
    soleTest?: Stored
  }
}

/** The body of a call. */
export type Body = (...args: unknown[]) => unknown

/** A frame as any copy of the runtime makes it. The earliest have only a position. */
export interface Stored extends TreePosition {
  isEnded?: boolean
  isTransparent?: boolean
  outer?: Stored | undefined
  scope?: Scope | undefined
  /** That of its root. */
  kind?: LogEvent['kind']
  /** Whether nothing under it is logged. */
  isMuted?: boolean
  /** What logging the calls right below it has taken so far. */
  loggingMs?: number
  /** What a part has left to do once the call has ended. */
  onEnd?: (() => void)[]
}

/** As much of AsyncLocalStorage as is used. */
export interface Store {
  getStore(): Stored | undefined
  run(frame: Stored | undefined, body: Body, ...args: unknown[]): unknown
  enterWith(frame: Stored | undefined): void
}

/**
 * For a host without AsyncLocalStorage, where what runs after an `await` finds no parent, and so never a wrong one.
 * Also goes around an `inner` store that cannot `enterWith`, as those of workerd and of earlier releases cannot.
 */
function synchronousStore(inner?: Partial<Store>): Store {
  let running: Stored | undefined
  return {
    getStore: () => running ?? inner?.getStore!(),
    enterWith(frame) {
      running = frame === inner?.getStore!() ? undefined : frame
    },
    run(frame, body, ...args) {
      const outer = running
      running = frame
      try {
        return inner ? inner.run!(frame, body, ...args) : body(...args)
      } finally {
        running = outer
      }
    },
  }
}

function createStore(): Partial<Store> | undefined {
  const hooks = builtIn<{ AsyncLocalStorage: new () => Store }>('node:async_hooks')
  if (ON_SERVER && !hooks && globalThis.process?.versions?.node)
    console.warn(
      'logweave: on this Node, a call after an await has no parent. callTree needs 20.16, 22.3 or later.',
    )
  return hooks && new hooks.AsyncLocalStorage()
}

function canEnter(given: Partial<Store> | undefined): given is Store {
  try {
    given!.enterWith!(given!.getStore!())
    return true
  } catch {
    return false
  }
}

let known: Store | undefined

function findStore(): Store {
  const given = shared.callContext ?? createStore()
  return (shared.callContext = canEnter(given) ? given : synchronousStore(given))
}

/** The store that all copies of the runtime share. */
export const store = (): Store => (known ??= findStore())
