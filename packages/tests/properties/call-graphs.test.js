// Generated graphs of calls run several at once, and each call finds its parent.
import fc from 'fast-check'
import { setConfig } from 'logweave'
import { capture, captureEvents } from '../support/capture'
import { run } from '../support/compile'

capture()

const { start } = run(
  `import { logged } from 'logweave'
   const pending = []
   const quietly = (work) => { try { return Promise.resolve(work()).catch(() => {}) } catch {} }
   const WAYS = {
     sync: (go) => void pending.push(go()),
     timer: (go) => void pending.push(new Promise((resolve) => setTimeout(() => resolve(go()), 1))),
     microtask: (go) => void pending.push(Promise.resolve().then(go)),
   }
   const call = (node, id) => quietly(() => (node.kind === 'plain' ? plain : graph[node.kind]).call(graph, id, node))
   const launch = (id, node) => {
     node.children.forEach((child, index) => WAYS[child.way](() => call(child, id + '.' + index)))
     if (node.throws) throw 'failed'
   }
   const plain = logged((id, node) => launch(id, node))
   class Graph {
     @Log() sync(id, node) { launch(id, node) }
     @Log() arrow = (id, node) => launch(id, node)
     @Log() wrapped = ((fn) => fn)((id, node) => launch(id, node))
     @Log() @LogStartEnd({ info() {}, error() {} }) twice(id, node) { launch(id, node) }
     @Log() chained(id, node) { return Promise.resolve().then(() => launch(id, node)) }
     @Log() async inTurn(id, node) {
       for (const [index, child] of node.children.entries()) await call(child, id + '.' + index)
       if (node.throws) throw 'failed'
     }
     @Log() async together(id, node) {
       await null
       await Promise.all(node.children.map((child, index) => call(child, id + '.' + index)))
     }
     @Log({ level: 'debug' }) async quiet(id, node) { await null; launch(id, node) }
     @Log() filtered(id, node) { launch(id, node) }
   }
   const graph = new Graph()
   export async function start(roots) {
     await Promise.all(roots.map((root, index) => call(root, String(index))))
     while (pending.length > 0) await pending.pop()
   }`,
  {},
  { options: { callTree: true } },
)

const TRANSPARENT = ['quiet', 'filtered']
const nodes = (depth) =>
  fc.record({
    kind: fc.constantFrom(
      'sync',
      'arrow',
      'wrapped',
      'twice',
      'chained',
      'inTurn',
      'together',
      'plain',
      ...TRANSPARENT,
    ),
    way: fc.constantFrom('sync', 'timer', 'microtask'),
    throws: fc.boolean(),
    children: depth === 0 ? fc.constant([]) : fc.array(nodes(depth - 1), { maxLength: 3 }),
  })

/** Each shown call, as the ids from its root down to itself. */
const lineages = (node, id, above) => {
  const own = TRANSPARENT.includes(node.kind) ? above : [...above, id]
  return [
    ...(own === above ? [] : [own]),
    ...node.children.flatMap((child, index) => lineages(child, `${id}.${index}`, own)),
  ]
}

test('every parent, root and depth is right', async () => {
  const events = captureEvents()
  setConfig({ minLevel: 'info', errorLevel: 'info', filter: '-*.filtered', include: { onlyArgs: ['id'] } })
  await fc.assert(
    fc.asyncProperty(fc.array(nodes(3), { minLength: 2, maxLength: 4 }), async (roots) => {
      events.length = 0
      await start(roots)
      const starts = new Map(
        events.flatMap((event) => (event.phase === 'start' ? [[event.callId, event]] : [])),
      )
      const lineageOf = (event) => (event ? [...lineageOf(starts.get(event.parentId)), event] : [])
      const found = [...starts.values()].map((event) => lineageOf(event).map(({ args }) => args.id))
      expect(found.sort()).toEqual(roots.flatMap((root, index) => lineages(root, String(index), [])).sort())
      for (const event of events) {
        const lineage = lineageOf(event)
        expect([event.depth, event.rootId]).toEqual([lineage.length - 1, lineage[0].callId])
      }
    }),
    { seed: 20261221, numRuns: 150 },
  )
})
