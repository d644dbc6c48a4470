// No line that was promised is lost, and no logger's fault becomes the program's.
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { setConfig } from 'logweave'
import { otelSink } from 'logweave/otel'
import { failuresOnly } from 'logweave/sinks'
import { spawnSync } from 'node:child_process'
import { capture } from '../support/capture'
import { createProject } from '../support/cli'
import { compile, run } from '../support/compile'

capture()

const ORDERS = `export class Orders {
  @Log() price(sku) { return 4 }
  @Log() charge() { throw new Error('refused') }
  @Log() async place(isHandled) { this.price('tea'); try { this.charge() } catch (error) { if (!isHandled) throw error } }
  @Log() async hang() { for (let item = 0; item < 5; item++) this.price('tea'); await new Promise(() => {}) }
  @Log() async send() { await null }
  @Log() async sendAll(count) { await Promise.all(Array.from({ length: count }, () => this.send())); this.charge() }
}`
const orders = new (run(ORDERS, {}, { options: { callTree: true } }).Orders)()

function written(options) {
  const events = []
  setConfig({ sink: failuresOnly((event) => void events.push(event), options) })
  return events
}

test('caught: false writes a tree only where its root fails', async () => {
  const events = written({ caught: false })
  await orders.place(true)
  expect(events).toEqual([])
  await orders.place(false).catch(() => {})
  expect(events.map(({ message }) => message)).toEqual([
    'Orders.place',
    'Orders.price',
    'Orders.price -> done',
    'Orders.charge',
    'Orders.charge -> error',
    'Orders.place -> error',
  ])
  expect(() => failuresOnly(() => {}, { caught: 'no' })).toThrow(
    'the caught of failuresOnly must be a boolean',
  )
})

test('of a wide tree, no start is kept whose end was dropped', async () => {
  const events = written({ limit: 50 })
  await orders.sendAll(500).catch(() => {})
  const ended = new Set(events.filter(({ phase }) => phase !== 'start').map(({ callId }) => callId))
  expect(events.filter(({ callId }) => !ended.has(callId))).toEqual([])
  expect(events.length + events[0].dropped).toBe(2 * 502)
})

test("under failuresOnly, otelSink's spans have their parents", async () => {
  const exporter = new InMemorySpanExporter()
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
  setConfig({ sink: failuresOnly(otelSink({ tracer: provider.getTracer('test') })) })
  await orders.place(false).catch(() => {})
  const spans = exporter.getFinishedSpans()
  const rootId = spans.at(-1).spanContext().spanId
  expect(spans.map((span) => [span.name, span.parentSpanContext?.spanId])).toEqual([
    ['Orders.price', rootId],
    ['Orders.charge', rootId],
    ['Orders.place', undefined],
  ])
})

/** Runs a program into a pipe whose reader is late. */
function outcomeOf(body) {
  const source = `import { Log, setConfig } from 'logweave'
    import { logRequests } from 'logweave/http'
    import { pinoSink } from 'logweave/pino'
    import { failuresOnly, jsonSink } from 'logweave/sinks'
    import { winstonSink } from 'logweave/winston'
    import Fastify from 'fastify'
    import pino from 'pino'
    import winston from 'winston'
    ${ORDERS}
    const orders = new Orders()
    setConfig({ onError: (fault) => console.error('FAULT', fault.message) })
    ${body}`
  const code = compile(source, { options: { callTree: true } })
  const project = createProject({ 'main.mjs': code }, ['logweave', 'pino', 'winston', 'fastify'])
  const command = `set -o pipefail; "${process.execPath}" main.mjs | (sleep 0.7; cat)`
  const options = { cwd: project.path('.'), encoding: 'utf8', maxBuffer: 1e8, timeout: 40_000 }
  const { stdout, stderr, status } = spawnSync('bash', ['-c', command], options)
  return { lines: stdout.split('\n').slice(0, -1), faults: stderr.match(/^FAULT.*/gm) ?? [], status }
}

test.each([
  ["pinoSink(pino(pino.transport({ target: 'pino/file' })))"],
  ['pinoSink(pino(pino.destination({ sync: false, minLength: 4096 })))'],
  ['pinoSink(pino({}, pino.multistream([pino.destination({ sync: false })])))'],
  ['winstonSink(winston.createLogger({ transports: [new winston.transports.Console()] }))'],
  ["jsonSink((line) => process.stdout.write(line + '\\n'))"],
])('at a crash, all that was running gets through %s', (sink) => {
  const { lines, faults, status } = outcomeOf(`
    setConfig({ sink: failuresOnly(${sink}) })
    for (let order = 0; order < 300; order++) void orders.hang()
    setTimeout(() => { throw new Error('in a timer') }, 400)`)
  expect([lines.map((line) => JSON.parse(line)).length, faults, status]).toEqual([3300, [], 1])
})

test('at a crash, so do the trees behind one that has filled the pipe', () => {
  const { lines } = outcomeOf(`
    setConfig({ sink: failuresOnly(jsonSink()) })
    for (let order = 0; order < 300; order++) void orders.hang(), void orders.place(true)
    setTimeout(() => { throw new Error('in a timer') }, 50)`)
  expect(lines.filter((line) => line.includes('"Orders.hang"'))).toHaveLength(300)
})

test.each([
  ['pinoSink(pino(closing))', 'pino.destination({ sync: false })', 'closing.end()'],
  [
    'pinoSink(pino(closing))',
    "pino.transport({ target: 'pino/file' })",
    "await new Promise((ready) => closing.once('ready', ready)); closing.end()",
  ],
  ['pinoSink(pino(closing))', "pino.destination('/dev/full')", ''],
  ['pinoSink(pino(closing))', "pino.destination({ dest: '/dev/full', sync: false })", ''],
  [
    'winstonSink(closing)',
    'winston.createLogger({ transports: [new winston.transports.Console()] })',
    'closing.end()',
  ],
  [
    'winstonSink(closing)',
    'winston.createLogger({ transports: [new winston.transports.Console()] })',
    'closing.close()',
  ],
])('%s of %s, after "%s": onError hears of it once, and the exit code stays', (sink, closing, close) => {
  const { faults, status } = outcomeOf(`
    const closing = ${closing}
    setConfig({ sink: ${sink} })
    ${close}
    for (const sku of ['tea', 'pot']) orders.price(sku), await new Promise((later) => setTimeout(later, 50))
    process.exitCode = 3`)
  expect([faults.length, status]).toEqual([1, 3])
})

test("Fastify's error is the cause of the request's, from a hook and from reply.send too", () => {
  const { lines } = outcomeOf(`
    logRequests()
    setConfig({ sink: (event) => event.error && console.log(event.error.cause?.message) })
    const app = Fastify()
    app.get('/hook', { onRequest: async () => { throw new Error('in a hook') } }, () => '')
    app.get('/send', (request, reply) => void reply.send(new Error('sent')))
    const address = await app.listen({ host: '127.0.0.1', port: 0 })
    for (const path of ['/hook', '/send']) await (await fetch(address + path)).text()
    await app.close()`)
  expect(lines).toEqual(['in a hook', 'sent'])
})
