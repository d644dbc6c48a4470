// The scenarios that are shaped as a server's work is.
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node'
import type { Sink } from 'logweave'
import { otelSink } from 'logweave/otel'
import { pinoSink } from 'logweave/pino'
import { failuresOnly, jsonSink } from 'logweave/sinks'
import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { log, logger, written } from './output.js'
import { type Scenario, under } from './scenarios.js'

class Member {
  name = 'Example Customer'
  email = 'customer@example.com'
  isActive = true
  roles = ['buyer', 'reviewer']
  constructor(readonly id: number) {}
}

const members = (): Member[] => Array.from({ length: 16 }, (_, index) => new Member(10_000 + index))

const greeting: Scenario = ({ Shop }) => {
  const [shop, customers] = [new Shop(1), members()]
  return (index) => shop.greet(customers[index & 15])
}

/** A call with a logged call below it. Its second argument is hidden where `redact` names it. */
const signIn: Scenario = ({ Shop }) => {
  const [shop, customers] = [new Shop(1), members()]
  return (index) => shop.signIn(customers[index & 15], 'not-a-real-code')
}

/** The three layers of the service, with no server around them. */
const layers =
  (sinkOf: () => Sink): Scenario =>
  async ({ build, configure }) => {
    configure({ sink: sinkOf() })
    const controller = new (await import(`./subjects/service-${build}.js`)).Controller()
    return () => controller.show('/orders/7')
  }

const toFailures = (): Sink => failuresOnly(pinoSink(logger))

/** Each root waits for a promise that nothing settles or keeps. */
const neverEnding: Scenario = ({ configure, Shop }) => {
  configure({ sink: toFailures() })
  const shop = new Shop(1)
  return () => void shop.save(new Promise(() => {}))
}

const SECRETS = { redact: ['password', /token/i] }

const HEADERS = {
  accept: 'application/json',
  'accept-language': 'en-GB,en;q=0.9',
  authorization: 'Bearer not-a-real-token',
  cookie: 'sid=not-a-real-session',
  'user-agent': 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36',
}

/** A request that stays open for as long as it is measured. */
const request: Scenario = async ({ build, configure, Shop, PinoShop }) => {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  const client = get({ host: '127.0.0.1', port, path: '/orders/7?expand=items', headers: HEADERS })
  const [req, res] = await once(server, 'request')
  res.setHeader('content-type', 'application/json')
  for (const handle of [server, req.socket, client.socket]) handle.unref()
  configure({ sink: pinoSink(logger) })
  const shop = build === 'by-hand' ? new PinoShop() : new Shop(1)
  return () => shop.handle(req, res)
}

const DOCUMENT = Array.from(
  { length: 10 },
  (_, index) => `service-${index}:
  image: "shop/api:1.${index}" # pinned
  ports: [8080, 9090]
  environment:
    - name: LEVEL
      value: info
  script: |
    npm ci
    npm start
`,
).join('')

const parsing =
  (folder: string): Scenario =>
  ({ build }) => {
    const entry = build === 'plain' ? 'yaml' : `./subjects/${folder}/index.js`
    const { parse } = createRequire(import.meta.url)(entry)
    return () => parse(DOCUMENT)
  }
const [yaml, yamlLibrary] = [parsing('yaml'), parsing('yaml-library')]

/** Values are left out, since printing a parser's whole state would drown any other cost. */
const NAMES_ONLY = { include: { args: false, result: false } }

/** Both sides have the real SDK. Its spans go nowhere, so that no exporter's cost hides the difference. */
const span: Scenario = ({ build, configure, Shop, TracedShop }) => {
  const nothing = async (): Promise<void> => {}
  new NodeTracerProvider({
    spanProcessors: [
      {
        onStart() {},
        onEnd: ({ name, attributes }) => written.lines?.push(JSON.stringify([name, attributes])),
        forceFlush: nothing,
        shutdown: nothing,
      },
    ],
  }).register()
  configure({ sink: otelSink() })
  const shop = build === 'by-hand' ? new TracedShop() : new Shop(1)
  return (index) => shop.addLater(index, 7)
}

/** The scenarios, by name. */
export const REAL_SCENARIOS: Record<string, Scenario> = {
  'instance with a list': under(SECRETS, greeting),
  'instance with no config': greeting,
  'hidden value': under({ redact: ['code'] }, signIn),
  'no hidden value': under(SECRETS, signIn),
  'layers pino': layers(() => pinoSink(logger)),
  'layers json': layers(() => jsonSink(log)),
  'layers failures': layers(toFailures),
  'never ending': neverEnding,
  request,
  'yaml disabled': under({ enabled: false }, yaml),
  'yaml errors only': under({ minLevel: 'error' }, yaml),
  'yaml lines': under(NAMES_ONLY, yaml),
  'yaml library': yamlLibrary,
  'yaml library listed': under({ ...NAMES_ONLY, libraries: ['yaml'] }, yamlLibrary),
  span,
}
