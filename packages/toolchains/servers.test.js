// Real servers under the recipe for production: 200 requests at once, of which only those that fail are written.
import { Agent, request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { nodeOf } from './support/node'
import { installPrePass, linesOf } from './support/project'

let project
beforeAll(() => {
  project = installPrePass('servers')
  project.run('logweave tsc')
})

const IDS = Array.from({ length: 200 }, (_, id) => id)
const throwsInLogged = (id) => id % 50 === 7
const FAILING = IDS.filter((id) => throwsInLogged(id) || id % 50 === 13)

const post = (url, id, agent) =>
  new Promise((resolve, reject) => {
    const options = { method: 'POST', agent, headers: { 'content-type': 'application/json' } }
    const sent = request(`${url}/orders/${id}`, options, (response) =>
      response
        .resume()
        .on('end', () => resolve({ status: response.statusCode, isReused: sent.reusedSocket })),
    )
    sent.on('error', reject).end(JSON.stringify({ id }))
  })

/** The events that a failed request has to write, as depth, message and order id. */
function storyOf(id, hasInterceptor) {
  const [depth, ending] = [hasInterceptor ? 2 : 1, throwsInLogged(id) ? 'error' : 'done']
  const around = (message) => (hasInterceptor ? [[1, message, undefined]] : [])
  return [
    [0, 'HTTP.POST', undefined],
    ...around('Envelope.intercept'),
    [depth, 'Orders.place', id],
    [depth + 1, 'Orders.find', id],
    [depth + 1, 'Orders.find -> done', id],
    [depth + 1, 'Orders.charge', id],
    [depth + 1, `Orders.charge -> ${ending}`, id],
    [depth, `Orders.place -> ${ending}`, id],
    ...around('Envelope.intercept -> error'),
    [0, 'HTTP.POST -> error', undefined],
  ]
}

describe.each([20, 24])('on Node %s', (node) => {
  test.each(['express', 'fastify', 'koa', 'nest'])('%s', async (name) => {
    const server = await project.serve(nodeOf(node), `dist/${name === 'nest' ? name : 'plain'}.js`, name)
    const agent = new Agent({ keepAlive: true, maxSockets: Infinity })
    let output
    try {
      // The first round opens the connections, and has no failure.
      await Promise.all(IDS.map(() => post(server.url, 0, agent)))
      const answers = await Promise.all(IDS.map((id) => post(server.url, id, agent)))
      expect(IDS.filter((id) => answers[id].status === 500)).toEqual(FAILING)
      expect(answers.filter(({ isReused }) => isReused).length).toBeGreaterThan(100)
      await sleep(300)
    } finally {
      agent.destroy()
      output = await server.stop()
    }

    const records = linesOf(output).flatMap((line) => (line[0] === '{' ? [JSON.parse(line)] : []))
    const trees = new Map()
    for (const event of records.filter(({ phase }) => phase))
      trees.set(event.rootId, [...(trees.get(event.rootId) ?? []), event])
    const stories = [...trees.values()].map((tree) => [
      tree[0].args.url,
      tree.map(({ depth, msg, args }) => [depth, msg, args.id]),
    ])
    expect(stories).toHaveLength(FAILING.length)
    expect(Object.fromEntries(stories)).toEqual(
      Object.fromEntries(FAILING.map((id) => [`/orders/${id}`, storyOf(id, name === 'nest')])),
    )
    // nestjs-pino's logger of the moment is that of the same request.
    for (const tree of trees.values())
      expect(tree.filter(({ req }) => req && req.url !== tree[0].args.url)).toEqual([])
  })
})
