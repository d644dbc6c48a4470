import { Log, LogClass } from 'logweave'
import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'

@LogClass()
export class Store {
  static made = 0
  static first = new Store()

  @Log()
  load(file: string): Promise<string> {
    return readFile(file, 'utf8')
  }

  @Log()
  loadNow(file: string): string {
    return readFileSync(file, 'utf8')
  }

  @Log()
  grade(size = 0): string {
    if (size > 100) return 'large'
    for (const limit of [1, 10]) {
      try {
        if (size < limit) return size === 0 ? 'empty' : 'small'
      } finally {
        Store.made++
      }
    }
    return 'medium'
  }

  @Log()
  async *pages(): AsyncGenerator<number, string> {
    yield 1
    return 'end'
  }

  @Log()
  neverCalled(): void {
    if (Store.made) return
    Store.made = 1
  }

  @Log() double = (size: number): number => size * 2
  @Log() unused = (): void => {
    Store.made = 0
  }
  @Log() bound = this.grade.bind(this)
}

export const Shelf =
  @LogClass()
  class extends Store {}
