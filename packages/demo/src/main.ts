import { once } from 'node:events'
import { createServer, request } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setConfig } from 'logweave'
import { tree } from 'logweave/tree'
import { Checkout } from './checkout'
import { Routes } from './routes'

setConfig({ ...tree(), redact: ['number'] })

const card = { brand: 'visa', number: '4111 1111 1111 1111' }

/** There is one mug, so the second order fails while the first is being paid. */
async function orderTwice(): Promise<void> {
  const checkout = new Checkout()
  await Promise.allSettled([checkout.order({ mug: 1 }, card), checkout.order({ mug: 2 }, card)])
}

/** The request's token is on no list of ours, and still stays out of the log. */
async function serveOneRequest(): Promise<void> {
  const routes = new Routes(new Checkout())
  const server = createServer((req, res) => routes.post(req, res)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  const headers = { authorization: 'Bearer not-a-real-token' }
  const sent = request({ host: '127.0.0.1', port, method: 'POST', path: '/orders', headers, agent: false })
  const [response] = await once(sent.end(JSON.stringify({ basket: { tea: 1 }, card })), 'response')
  response.resume()
  server.close()
}

async function main(): Promise<void> {
  console.log('Two orders at once:')
  await orderTwice()
  console.log('\nAn order over HTTP:')
  await serveOneRequest()
}

void main()
