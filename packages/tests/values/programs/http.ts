import axios from 'axios'
import express from 'express'
import fastify from 'fastify'
import got from 'got'
import ky from 'ky'
import { ClassLoggerFormatterService, NoLog, setConfig } from 'logweave'
import { once } from 'node:events'

const [kind, output] = process.argv.slice(2)
const written: string[] = []
const log = (line: string) => void written.push(line)

@NoLog()
class Subclassed extends ClassLoggerFormatterService {
  final = () => '.'
}

// No name of a credential is on any list.
if (output === 'sink') setConfig({ sink: (event) => log(JSON.stringify(event)) })
else setConfig({ log, logError: log })
if (output === 'formatter') setConfig({ formatter: new Subclassed(), redact: ['unrelated'] })

class Orders {
  handle(req: any, res: any, id: string) {
    res
      .status(id === '7' ? 200 : 404)
      .header('set-cookie', 'sid=SECRET')
      .send({ id })
  }
}

const orders = new Orders()
const route = (req: any, res: any) => void orders.handle(req, res, req.params.id)
const app =
  kind === 'express'
    ? express().use(express.json()).post('/orders/:id', route)
    : fastify().post('/orders/:id', route)
await app.ready?.()
const server = (app.server ?? app).listen(0, '127.0.0.1')
await once(server, 'listening')

const urlOf = (id: number) =>
  `http://127.0.0.1:${server.address().port}/orders/${id}?page=2&access_token=SECRET`
const headers = { authorization: 'Bearer SECRET', cookie: 'sid=SECRET', 'x-api-key': 'SECRET' }
const json = { pin: 'SECRET' }

class Client {
  viaAxios(id: number) {
    return axios.post(urlOf(id), json, { headers, proxy: false })
  }

  viaKy(id: number) {
    return ky.post(urlOf(id), { json, headers })
  }

  async viaGot(id: number) {
    return await got.post(urlOf(id), { json, headers })
  }
}

const client = new Client()
for (const id of [7, 8]) {
  // ky's own promise is never handled here, so a chained one would end the process.
  for (const ask of [() => client.viaAxios(id), () => client.viaKy(id).json(), () => client.viaGot(id)]) {
    try {
      await ask()
    } catch {}
  }
}
server.close()
server.closeAllConnections()
console.log(JSON.stringify(written))
