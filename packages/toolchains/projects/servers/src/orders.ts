import { Log } from 'logweave'
import { setTimeout as sleep } from 'node:timers/promises'

export class Orders {
  @Log() async place(id: number) {
    const price = await this.find(id)
    await sleep(id % 3)
    return this.charge(id, price)
  }

  @Log() async find(id: number) {
    await sleep(id % 7)
    return id % 50 === 7 ? null : 5
  }

  @Log() charge(id: number, price: number | null) {
    if (price === null) throw new TypeError(`no price for ${id}`)
    return id
  }
}

/** It is not logged, and fails after every logged call has succeeded. */
export function render(id: number) {
  if (id % 50 === 13) throw new Error('cannot render')
  return { id }
}
