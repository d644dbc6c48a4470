import { Log, LogClass } from 'logweave'

@LogClass({ include: { construct: false } })
export class Stock {
  #shelf = new Map([
    ['tea', { price: 4.5, left: 50 }],
    ['pot', { price: 30, left: 50 }],
    ['mug', { price: 12, left: 1 }],
  ])

  /** Takes items off the shelf, and gives their price. */
  @Log()
  reserve(sku: string, quantity: number): number {
    const item = this.#shelf.get(sku)
    if (!item || item.left < quantity) throw new RangeError(`Not enough of ${sku}`)
    item.left -= quantity
    return item.price * quantity
  }
}
