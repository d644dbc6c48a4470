import { Log, LogClass } from 'logweave'

@LogClass({ include: { start: false } })
export class Cache {
  #entries = new Map<string, number>()

  constructor(
    readonly url: string,
    password: string,
  ) {
    this.#entries.set('tea', password.length)
  }

  @Log() get(key: string): number | undefined {
    return this.#entries.get(key)
  }
}

export class Unused {
  @Log() sweep(): string {
    return 'never used'
  }
}
