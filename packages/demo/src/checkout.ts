import { LogClass } from 'logweave'
import { Coupons } from './coupons'
import { type Card, Payments } from './payments'
import { Stock } from './stock'

export type Basket = Record<string, number>

@LogClass({ methods: 'all', include: { construct: false } })
export class Checkout {
  #stock = new Stock()
  #coupons = new Coupons()
  #payments = new Payments()

  async order(basket: Basket, card: Card, coupon?: string): Promise<{ amount: number; payment: string }> {
    let total = 0
    for (const [sku, quantity] of Object.entries(basket)) total += this.#stock.reserve(sku, quantity)
    const amount = coupon ? await this.#coupons.apply(total, coupon) : total
    return { amount, payment: await this.#payments.charge(amount, card, 'not-a-real-key') }
  }
}
