// The floor: the same lines and events, written out.
import { log, logger } from '../output.js'

let last: unknown = {}

export class Shop {
  constructor(readonly id: number) {
    log(`Shop.construct. Args: [${id}].`)
  }

  add(a: number, b: number): number {
    log(`Shop.add. Args: [${a}, ${b}].`)
    const result = a + b
    log(`Shop.add -> done. Args: [${a}, ${b}]. Res: ${result}.`)
    return result
  }

  pick(first: string, second: string): string {
    log(`Shop.pick. Args: [${first}, ${second}].`)
    const result = first.length > second.length ? first : second
    log(`Shop.pick -> done. Args: [${first}, ${second}]. Res: ${result}.`)
    return result
  }

  save(value: unknown): unknown {
    log(`Shop.save. Args: [${JSON.stringify(value)}].`)
    const result = value
    log(`Shop.save -> done. Args: [${JSON.stringify(value)}]. Res: ${JSON.stringify(result)}.`)
    return result
  }

  swap(value: unknown): unknown {
    log(`Shop.swap. Args: [${JSON.stringify(value)}].`)
    const result = last
    last = value
    log(`Shop.swap -> done. Args: [${JSON.stringify(value)}]. Res: ${JSON.stringify(result)}.`)
    return result
  }

  async addLater(a: number, b: number): Promise<number> {
    log(`Shop.addLater. Args: [${a}, ${b}].`)
    const result = a + b
    log(`Shop.addLater -> done. Args: [${a}, ${b}]. Res: ${result}.`)
    return result
  }
}

const className = 'Shop'
const file = 'logged.ts'
let lastCallId = 0

export class PinoShop {
  add(a: number, b: number): number {
    const [methodName, callId, line] = ['add', ++lastCallId, 13]
    logger.info({ phase: 'start', className, methodName, callId, args: { a, b }, file, line }, 'Shop.add')
    const startedAt = performance.now()
    const result = a + b
    const durationMs = performance.now() - startedAt
    logger.info(
      { phase: 'done', className, methodName, callId, args: { a, b }, result, durationMs, file, line },
      'Shop.add -> done',
    )
    return result
  }
}
