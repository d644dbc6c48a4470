import { setTimeout } from 'node:timers/promises'
import { Log } from 'logweave'

export interface Card {
  brand: string
  number: string
}

export class Payments {
  #lastId = 0

  @Log({ redact: ['apiKey'] })
  async charge(amount: number, card: Card, apiKey: string): Promise<string> {
    await setTimeout(15)
    if (!apiKey || !card.number || !(amount > 0)) throw new Error('Payment refused')
    return `pay_${++this.#lastId}`
  }
}
