// The floor: the same lines and events, written out.
import { SpanStatusCode, trace } from '@opentelemetry/api'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { httpLogger, log, logger } from '../output.js'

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

  greet(customer: { id: number }): number {
    log(`Shop.greet. Args: [${customer.constructor.name} ${JSON.stringify(customer)}].`)
    const result = customer.id
    log(
      `Shop.greet -> done. Args: [${customer.constructor.name} ${JSON.stringify(customer)}]. Res: ${result}.`,
    )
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
    const [methodName, callId, line] = ['add', ++lastCallId, 14]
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

  handle(req: IncomingMessage, res: ServerResponse): number {
    const [methodName, callId, line] = ['handle', ++lastCallId, 46]
    httpLogger.info({ phase: 'start', className, methodName, callId, req, res, file, line }, 'Shop.handle')
    const startedAt = performance.now()
    const result = req.method === 'GET' ? res.statusCode : 405
    const durationMs = performance.now() - startedAt
    httpLogger.info(
      { phase: 'done', className, methodName, callId, req, res, result, durationMs, file, line },
      'Shop.handle -> done',
    )
    return result
  }

  addAtDebug(a: number, b: number): number {
    if (logger.isLevelEnabled('debug')) logger.debug({ args: { a, b } }, 'Shop.add')
    const startedAt = performance.now()
    try {
      return a + b
    } catch (err) {
      logger.error({ args: { a, b }, err, durationMs: performance.now() - startedAt }, 'Shop.add -> error')
      throw err
    }
  }
}

const tracer = trace.getTracer('logweave')

export class TracedShop {
  addLater(a: number, b: number): Promise<number> {
    const attributes = {
      'code.function.name': 'Shop.addLater',
      'code.file.path': file,
      'code.line.number': 36,
      'logweave.args.a': a,
      'logweave.args.b': b,
    }
    return tracer.startActiveSpan('Shop.addLater', { attributes }, async (span) => {
      try {
        const result = a + b
        span.setAttribute('logweave.result', result)
        return result
      } catch (error) {
        span.setStatus({ code: SpanStatusCode.ERROR }).recordException(error as Error)
        throw error
      } finally {
        span.end()
      }
    })
  }
}
