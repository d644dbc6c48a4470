// Generated code does not hand us a class at the top of a file, since a bundler could then not drop it. It says how to
// find the class, and that is done when any class is next looked up.
import { shared } from '../shared'

/** Binds each class that has been defined by now. */
export function bindWaiting(): void {
  if (shared.unbound?.length) for (const tryToBind of shared.unbound.splice(0)) tryToBind()
}

/** Has `owner` bound to what `find` gives, once it gives anything. */
export function bindLater(owner: { bind(target: unknown): unknown }, find: () => unknown): void {
  if (!shared.unbound) {
    shared.unbound = []
    // Copies of earlier releases ask the map itself, and must find a class's `redact` there all the same.
    const get = shared.classes.get.bind(shared.classes)
    shared.classes.get = (prototype) => (bindWaiting(), get(prototype))
  }
  shared.unbound.push(() => {
    try {
      if (owner.bind(find())) return
    } catch {
      // Its definition has not run yet.
    }
    bindLater(owner, find)
  })
}
