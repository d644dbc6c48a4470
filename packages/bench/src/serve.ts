// One build of the small service, in a process of its own. It tells its parent its port.
import { setConfig } from 'logweave'
import { pinoSink } from 'logweave/pino'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { logger } from './output.js'

const { Controller } = await import(`./subjects/service-${process.argv[2]}.js`)
setConfig({ sink: pinoSink(logger) })
const controller = new Controller()

const server = createServer(async (request, response) => {
  const body = JSON.stringify(await controller.show(request.url))
  response.setHeader('content-type', 'application/json').end(body)
})
server.listen(0, '127.0.0.1', () => process.send!((server.address() as AddressInfo).port))
process.on('disconnect', () => process.exit())
