// Three layers of a small service, compiled with and without their logging.
import { Log } from 'logweave'

class Orders {
  @Log()
  async find(id: number): Promise<{ id: number; items: object[] }> {
    return { id, items: [{ sku: 'TEA-EARL-GREY', quantity: 2, price: 4.5 }] }
  }
}

class Billing {
  orders = new Orders()

  @Log()
  async invoice(id: number): Promise<object> {
    return { ...(await this.orders.find(id)), currency: 'EUR' }
  }
}

export class Controller {
  billing = new Billing()

  @Log()
  async show(path: string): Promise<object> {
    return await this.billing.invoice(Number(path.slice(8)))
  }
}
