import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import { setConfig } from 'logweave'
import { logRequests } from 'logweave/http'
import { pinoSink } from 'logweave/pino'
import { failuresOnly } from 'logweave/sinks'
import { once } from 'node:events'
import { json } from 'node:stream/consumers'
import pino from 'pino'
import { Orders, render } from './orders.js'

logRequests()
setConfig({ sink: failuresOnly(pinoSink(pino(pino.destination({ sync: true })))) })

const handle = async (body: any) => render(await new Orders().place(body.id))

const SERVERS = {
  express: () =>
    express()
      .post('/orders/:id', express.json(), async (req, res) => res.json(await handle(req.body)))
      .listen(0, '127.0.0.1'),
  koa: () =>
    new Koa().use(async (ctx) => (ctx.body = await handle(await json(ctx.req)))).listen(0, '127.0.0.1'),
  async fastify() {
    const app = Fastify().post('/orders/:id', (request) => handle(request.body))
    await app.listen({ host: '127.0.0.1', port: 0 })
    return app.server
  },
}

const server = await SERVERS[process.argv[2]]()
if (!server.listening) await once(server, 'listening')
console.log(`http://127.0.0.1:${server.address().port}`)
