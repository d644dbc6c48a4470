import { registerInstrumentations } from '@opentelemetry/instrumentation'
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { combineSinks, Log, LogClass, setConfig } from 'logweave'
import { otelSink } from 'logweave/otel'

let started = 0
const exporter = new InMemorySpanExporter()
const processor = Object.assign(new SimpleSpanProcessor(exporter), { onStart: () => void started++ })
new NodeTracerProvider({ spanProcessors: [processor] }).register()
registerInstrumentations({ instrumentations: [new HttpInstrumentation()] })
setConfig({ sink: combineSinks(() => {}, otelSink()), redact: ['pin'] })

// After the instrumentation, which wraps it as it loads.
const http = require('node:http')
const get = (path: string) =>
  new Promise((resolve) =>
    http.get({ host: '127.0.0.1', port: server.address().port, path }, (response: any) =>
      response.resume().on('end', () => resolve(response.statusCode)),
    ),
  )

@LogClass()
class Payments {
  @Log() async charge(amount: number, card: object) {
    await Promise.resolve([amount, card])
    return get('/bank')
  }

  @Log() refuse(pin: string) {
    throw new RangeError(`no: pin=${pin}`)
  }

  @Log({ errorLevel: 'silent' }) async refuseQuietly() {
    throw new Error('no')
  }

  @Log() *receipts() {
    yield 1
  }
}

class Checkout {
  @Log({ include: { start: false } }) async order() {
    const payments = new Payments()
    await payments.charge(9, { brand: 'visa', pin: 'SECRET' })
    await payments.refuseQuietly().catch(() => {})
    // One that is left halfway has no end, so it gets no span.
    payments.receipts().next()
    try {
      payments.refuse([...payments.receipts()].length ? 'SECRET' : '')
    } catch {}
  }
}

const server = http.createServer(async (request: any, response: any) => {
  if (request.url === '/order') await new Checkout().order()
  response.end()
})
server.listen(0, '127.0.0.1', async () => {
  await get('/order')
  server.close()
  server.closeAllConnections()
})
process.on('exit', () => {
  const spans = exporter.getFinishedSpans().map((span) => ({
    name: span.name,
    id: span.spanContext().spanId,
    traceId: span.spanContext().traceId,
    parentId: span.parentSpanContext?.spanId,
    attributes: span.attributes,
    status: span.status,
    events: span.events,
  }))
  console.log(JSON.stringify({ started, spans }))
})
