// Where the running call is kept.
import { builtIn, type FrameStore, shared, type SharedFrame } from '../../core'

/**
 * For a host without AsyncLocalStorage, where what runs after an `await` finds no parent, and so never a wrong one.
 * Also goes around an `inner` store that cannot `enterWith`, as those of workerd and of earlier releases cannot.
 */
function synchronousStore(inner?: Partial<FrameStore>): FrameStore {
  let current: SharedFrame | undefined
  return {
    getStore: () => current ?? inner?.getStore!(),
    enterWith(frame) {
      current = frame === inner?.getStore!() ? undefined : frame
    },
    run(frame, body, ...args) {
      const outer = current
      current = frame
      try {
        return inner ? inner.run!(frame, body, ...args) : body(...args)
      } finally {
        current = outer
      }
    },
  }
}

function createStore(): Partial<FrameStore> | undefined {
  const hooks = builtIn<{ AsyncLocalStorage: new () => FrameStore }>('node:async_hooks')
  if (!hooks && globalThis.process?.versions?.node)
    console.warn(
      'logweave: on this Node, a call after an await has no parent. callTree needs 20.16, 22.3 or later.',
    )
  return hooks && new hooks.AsyncLocalStorage()
}

function canEnter(given: Partial<FrameStore> | undefined): given is FrameStore {
  try {
    given!.enterWith!(given!.getStore!())
    return true
  } catch {
    return false
  }
}

let known: FrameStore | undefined

function findStore(): FrameStore {
  const given = shared.callContext ?? createStore()
  return (shared.callContext = canEnter(given) ? given : synchronousStore(given))
}

/** The store that all copies of the runtime share. */
export const store = (): FrameStore => (known ??= findStore())
