import { Log, LogClass } from 'logweave'

@LogClass()
export class Till {
  constructor(rate) {
    this.rate = rate
  }

  @Log()
  ring(price) {
    if (price < 0) return 0
    return price * this.rate
  }

  @Log()
  async pay(price) {
    return this.ring(price)
  }

  @Log()
  refuse() {
    throw new Error('refused')
  }

  @Log() half = (price) => price / 2
}
