// Generated graphs of calls run several at once, and each call finds its parent.
import fc from 'fast-check'
import { combineSinks, setConfig } from 'logweave'
import { failuresOnly } from 'logweave/sinks'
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

test('every parent is the nearest ancestor that is still running', async () => {
  const events = captureEvents()
  setConfig({ minLevel: 'info', errorLevel: 'info', filter: '-*.filtered', include: { onlyArgs: ['id'] } })
  await fc.assert(
    fc.asyncProperty(fc.array(nodes(3), { minLength: 2, maxLength: 4 }), async (roots) => {
      events.length = 0
      await start(roots)
      const starts = new Map(
        events.flatMap((event) => (event.phase === 'start' ? [[event.callId, event]] : [])),
      )
      const expected = roots.flatMap((root, index) => lineages(root, String(index), []))
      const ancestors = new Map(expected.map((ids) => [ids.at(-1), ids.slice(0, -1)]))
      const idOf = (callId) => starts.get(callId)?.args.id
      expect([...starts.keys()].map(idOf).sort()).toEqual([...ancestors.keys()].sort())
      const running = new Set()
      const places = new Map()
      // A call below its level has an event only if it throws, and then no start.
      for (const event of events.filter(({ callId }) => starts.has(callId))) {
        const id = idOf(event.callId)
        const cause = ancestors.get(id).at(-1)
        if (event.phase === 'start') {
          const parent = ancestors.get(id).findLast((each) => running.has(each))
          places.set(id, [parent, running.has(cause) ? undefined : cause])
          running.add(id)
        } else running.delete(id)
        expect([idOf(event.parentId), idOf(event.causeId)]).toEqual(places.get(id))
      }
      for (const event of events) {
        const parent = starts.get(event.parentId)
        expect([event.depth, event.rootId]).toEqual(
          parent ? [parent.depth + 1, parent.rootId] : [0, event.callId],
        )
      }
    }),
    { seed: 20261221, numRuns: 150 },
  )
})

test('failuresOnly writes exactly the trees that went wrong, whole and in order', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(nodes(3), { minLength: 2, maxLength: 4 }), async (roots) => {
      const [all, written] = [[], []]
      const sink = combineSinks(
        (event) => void all.push(event),
        failuresOnly((event) => void written.push(event)),
      )
      setConfig({ sink, minLevel: 'info', filter: '-*.filtered', include: { onlyArgs: ['id'] } })
      await start(roots)
      for (const root of new Set(all.map(({ rootId }) => rootId))) {
        const treeIn = (events) =>
          events
            .filter(({ rootId }) => rootId === root)
            .map(({ callId, phase, level }) => ({ callId, phase, level }))
        const tree = treeIn(all)
        const rootEnd = tree.findIndex(({ callId, phase }) => callId === root && phase !== 'start')
        const failure = tree.findIndex(({ level }) => level === 'error')
        // A call that outlives its root is still written if it fails.
        const late = expect.arrayContaining([tree[failure]])
        expect(treeIn(written)).toEqual(failure < 0 ? [] : failure <= rootEnd ? tree : late)
      }
    }),
    { seed: 20261221, numRuns: 150 },
  )
})
