import { Log, LogClass } from 'class-logger'

export enum Size {
  Small = 1,
  Large = 3,
}

abstract class Holder<Item> {
  protected items: Item[] = []
  abstract add(item: Item): number
}

@LogClass()
export class Basket extends Holder<Size> {
  constructor(private readonly owner: string) {
    super()
  }

  @Log()
  override add(item: Size): number {
    return this.items.push(item satisfies Size)
  }

  @Log() pay = async <Tip extends number>(tip?: Tip): Promise<string> =>
    `${this.owner} paid ${this.#sum() + tip!}`

  @Log()
  #sum(): number {
    return this.items.reduce((sum: number, size) => sum + <number>size, 0)
  }
}
