import { LogClass } from 'logweave'
import { type Card, Payments } from './payments'
import { Stock } from './stock'

@LogClass({ methods: 'all', include: { construct: false } })
export class Checkout {
  #stock = new Stock()
  #payments = new Payments()

  async order(basket: Record<string, number>, card: Card): Promise<{ total: number; payment: string }> {
    let total = 0
    for (const [sku, quantity] of Object.entries(basket)) total += this.#stock.reserve(sku, quantity)
    return { total, payment: await this.#payments.charge(total, card, 'not-a-real-key') }
  }
}
