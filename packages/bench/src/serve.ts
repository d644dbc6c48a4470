// One build of the small service, in a process of its own. It tells its parent its port.
import { setConfig } from 'logweave'
import { logRequests } from 'logweave/http'
import { pinoSink } from 'logweave/pino'
import { failuresOnly } from 'logweave/sinks'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { logger } from './output.js'

const build = process.argv[2]
const { Controller } = await import(`./subjects/service-${build}.js`)
// The build with `callTree` has the recipe for production.
if (build === 'call-tree') logRequests()
setConfig({ sink: build === 'call-tree' ? failuresOnly(pinoSink(logger)) : pinoSink(logger) })
const controller = new Controller()

const server = createServer(async (request, response) => {
  const body = JSON.stringify(await controller.show(request.url))
  response.setHeader('content-type', 'application/json').end(body)
})
server.listen(0, '127.0.0.1', () => process.send!((server.address() as AddressInfo).port))
process.on('disconnect', () => process.exit())
