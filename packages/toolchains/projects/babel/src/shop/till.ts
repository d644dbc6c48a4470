import { Log, LogClass } from '../logging/index.js'

@LogClass()
export class Till {
  @Log()
  ring(price: number): number {
    if (price < 0) throw new RangeError('a price is never negative')
    return price
  }

  @Log()
  async refund(): Promise<never> {
    await Promise.resolve()
    throw new Error('no refunds')
  }

  @Log() open = (): never => {
    throw new Error('jammed')
  }
}
