import { ignore, isPromise } from '../core'

/** Gives every item its turn, whatever the others do. The first fault is thrown after the last turn. */
export function eachDespiteFaults<Item>(
  items: Item[],
  act: (item: Item, index: number) => unknown,
  faults: unknown[] = [],
): unknown {
  const pending: unknown[] = []
  items.forEach((item, index) => {
    try {
      const returned = act(item, index)
      if (isPromise(returned)) pending.push(returned)
    } catch (fault) {
      faults.push(fault)
    }
  })
  const all = pending.length ? Promise.all(pending) : undefined
  if (!faults.length) return all
  all?.catch(ignore)
  throw faults.splice(0)[0]
}
