import { Log, LogClass } from 'logweave'

export interface Item {
  price: number
}

export const marked: string[] = []
const mark = (target: { name: string }): void => void marked.push(target.name)

@mark
@LogClass({ redact: ['pin'] })
export class Till {
  #total = 0

  constructor(readonly pin: number) {}

  @Log()
  ring({ price }: Item) {
    if (price < 0) throw new RangeError('no refunds')
    return (this.#total += price)
  }
}

export class Drawer {
  open(): void {}
}
