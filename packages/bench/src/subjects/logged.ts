// Compiled once for each of logweave, its peers, and the plain class.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { Log, LogClass } from 'logweave'

export { setConfig } from 'logweave'

let last: unknown = {}

@LogClass()
export class Shop {
  constructor(readonly id: number) {}

  @Log()
  add(a: number, b: number): number {
    return a + b
  }

  @Log()
  pick(first: string, second: string): string {
    return first.length > second.length ? first : second
  }

  @Log()
  save(value: unknown): unknown {
    return value
  }

  @Log()
  swap(value: unknown): unknown {
    const result = last
    last = value
    return result
  }

  @Log()
  async addLater(a: number, b: number): Promise<number> {
    return a + b
  }

  @Log()
  greet(customer: { id: number }): number {
    return customer.id
  }

  @Log()
  handle(req: IncomingMessage, res: ServerResponse): number {
    return req.method === 'GET' ? res.statusCode : 405
  }

  @Log()
  signIn(customer: { id: number }, code: string): boolean {
    return this.greet(customer) > code.length
  }

  @Log()
  async verify(name: string, password: string): Promise<boolean> {
    await Promise.resolve()
    return name === password
  }

  @Log()
  async fanOut(width: number): Promise<void> {
    await Promise.all(Array.from({ length: width }, (_, index) => this.addLater(index, 7)))
  }

  @Log()
  async descend(depth: number): Promise<void> {
    await Promise.resolve()
    if (depth > 1) await this.descend(depth - 1)
  }

  subtract(a: number, b: number): number {
    return a - b
  }
}

/** Defines a new class each time. */
export function defineClass(): new () => { run(n: number): number } {
  @LogClass({ level: 'warn' })
  class Made {
    @Log()
    run(n: number): number {
      return n
    }
  }
  return Made
}
