// The shop over HTTP. Nothing here is decorated: `logRequests` makes each request the root of its calls.
import { once } from 'node:events'
import { createServer, type IncomingMessage, request, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { type Basket, Checkout } from './checkout'
import type { Card } from './payments'

export interface Order {
  basket: Basket
  card: Card
  coupon?: string
}

/** Serves orders on loopback. */
export async function serve(): Promise<Server> {
  const checkout = new Checkout()
  async function answer(req: IncomingMessage, res: ServerResponse): Promise<void> {
    try {
      const { basket, card, coupon } = (await json(req)) as Order
      res.end(JSON.stringify(await checkout.order(basket, card, coupon)))
    } catch {
      res.writeHead(500).end()
    }
  }
  const server = createServer(answer).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return server
}

/** Sends it one order, and gives the status of the answer. */
export async function post(server: Server, order: Order): Promise<number> {
  const { port } = server.address() as AddressInfo
  const sent = request({ host: '127.0.0.1', port, method: 'POST', path: '/orders', agent: false })
  const [response] = await once(sent.end(JSON.stringify(order)), 'response')
  await once(response.resume(), 'end')
  return response.statusCode
}
