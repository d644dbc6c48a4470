import { setTimeout } from 'node:timers/promises'
import { LogClass } from 'logweave'

@LogClass({ methods: 'all', include: { construct: false } })
export class Coupons {
  /** One row has been typed in with its sign. That is the fault which the demo finds. */
  #rows: Record<string, string> = { WELCOME: '10', WINTER: '20%' }

  async find(code: string): Promise<{ code: string; percent: string }> {
    await setTimeout(4)
    return { code, percent: this.#rows[code] ?? '0' }
  }

  async apply(total: number, code: string): Promise<number> {
    const { percent } = await this.find(code)
    return Math.round(total * (100 - Number(percent))) / 100
  }
}
