import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import { Log } from 'logweave'
import type { Checkout } from './checkout'
import type { Card } from './payments'

export class Routes {
  constructor(private readonly checkout: Checkout) {}

  // The tree's limits would cut the request's headers short.
  @Log({ limits: { length: 400 } })
  async post(req: IncomingMessage, res: ServerResponse): Promise<number> {
    const { basket, card } = (await json(req)) as { basket: Record<string, number>; card: Card }
    try {
      res.end(JSON.stringify(await this.checkout.order(basket, card)))
    } catch {
      res.writeHead(409).end()
    }
    return res.statusCode
  }
}
