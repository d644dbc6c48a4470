// `ignore` and `body` of logRequests, and the error that a framework was handed. Each server runs in a process of its own.
import { compile } from '../support/compile'
import { runNode } from '../support/node'

const SERVERS = {
  express: `
    import express from 'express'
    const app = express().use(express.json())
    app.all('/fail', (req, res, next) => next(new RangeError('no stock')))
    app.use((req, res) => res.json(shop.order()))
    app.use((error, req, res, next) => res.sendStatus(500))
    const server = app.listen(0, '127.0.0.1')
    await new Promise((resolve) => server.on('listening', resolve))`,
  fastify: `
    import fastify from 'fastify'
    const app = fastify()
    app.all('/fail', async () => { throw new RangeError('no stock') })
    app.all('/*', async () => shop.order())
    await app.listen({ port: 0, host: '127.0.0.1' })
    const { server } = app`,
}

function eventsOf(server, config, paths) {
  const source = `
    import { Log, setConfig } from 'logweave'
    import { logRequests } from 'logweave/http'
    class Shop { @Log() order() { return {} } }
    const [shop, events] = [new Shop(), []]
    setConfig({ sink: (event) => void events.push(event), include: { start: false } })
    logRequests(${config})
    ${SERVERS[server]}
    const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"sku":"tea","password":"hunter22"}' }
    for (const path of ${JSON.stringify(paths)}) await (await fetch('http://127.0.0.1:' + server.address().port + path, post)).text()
    server.close(() => console.log(JSON.stringify(events)))
    server.closeAllConnections()`
  const { stdout, stderr } = runNode({ 'main.mjs': compile(source, { options: { callTree: true } }) }, [
    'main.mjs',
  ])
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

describe.each(Object.keys(SERVERS))('%s', (server) => {
  test('an ignored request logs nothing, and nor do the calls under it', () => {
    const ignore = "{ ignore: ['/health', /^.static/, (req) => req.url.includes('probe')] }"
    const events = eventsOf(server, ignore, ['/health?full=1', '/static/a.css', '/a?probe', '/healthy'])
    expect(events.map(({ methodName, args }) => args.url ?? methodName)).toEqual(['order', '/healthy'])
  })

  test('the parsed body is on the end event, redacted, and only where it is asked for', () => {
    expect(eventsOf(server, '{ body: true }', ['/a'])[1].args).toEqual({
      url: '/a',
      body: { sku: 'tea', password: '[Redacted]' },
    })
    expect(eventsOf(server, '', ['/a'])[1].args).toEqual({ url: '/a' })
  })

  test('a 500 carries the error that the framework was handed', () =>
    expect(eventsOf(server, '', ['/fail'])[0].error).toMatchObject({
      status: 500,
      cause: { type: 'RangeError', message: 'no stock' },
    }))
})

test('a wrong option is refused by name', () =>
  expect(() => require('logweave/http').logRequests({ ignore: 7 })).toThrow(/ignore.*a path, a RegExp/))
