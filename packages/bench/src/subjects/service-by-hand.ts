// The same service, with the same events written out.
import { logger } from '../output.js'

const file = 'logged.ts'
let lastCallId = 0

class Orders {
  async find(id: number): Promise<{ id: number; items: object[] }> {
    const [className, methodName, callId, line] = ['Orders', 'find', ++lastCallId, 6]
    logger.info({ phase: 'start', className, methodName, callId, args: { id }, file, line }, 'Orders.find')
    const startedAt = performance.now()
    const result = { id, items: [{ sku: 'TEA-EARL-GREY', quantity: 2, price: 4.5 }] }
    const durationMs = performance.now() - startedAt
    logger.info(
      { phase: 'done', className, methodName, callId, args: { id }, result, durationMs, file, line },
      'Orders.find -> done',
    )
    return result
  }
}

class Billing {
  orders = new Orders()

  async invoice(id: number): Promise<object> {
    const [className, methodName, callId, line] = ['Billing', 'invoice', ++lastCallId, 15]
    logger.info(
      { phase: 'start', className, methodName, callId, args: { id }, file, line },
      'Billing.invoice',
    )
    const startedAt = performance.now()
    const result = { ...(await this.orders.find(id)), currency: 'EUR' }
    const durationMs = performance.now() - startedAt
    logger.info(
      { phase: 'done', className, methodName, callId, args: { id }, result, durationMs, file, line },
      'Billing.invoice -> done',
    )
    return result
  }
}

export class Controller {
  billing = new Billing()

  async show(path: string): Promise<object> {
    const [className, methodName, callId, line] = ['Controller', 'show', ++lastCallId, 24]
    logger.info(
      { phase: 'start', className, methodName, callId, args: { path }, file, line },
      'Controller.show',
    )
    const startedAt = performance.now()
    const result = await this.billing.invoice(Number(path.slice(8)))
    const durationMs = performance.now() - startedAt
    logger.info(
      { phase: 'done', className, methodName, callId, args: { path }, result, durationMs, file, line },
      'Controller.show -> done',
    )
    return result
  }
}
