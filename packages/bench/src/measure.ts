// One measuring process, for one scenario in one build. It waits to be asked for each figure.
import { Bench } from 'tinybench'
import type { Build } from './builds.js'
import { LOAD_SCENARIOS } from './load-scenarios.js'
import { log, written } from './output.js'
import { REAL_SCENARIOS } from './real-scenarios.js'
import { SCENARIOS } from './scenarios.js'
import { median } from './statistics.js'

const [scenario, build] = process.argv.slice(2)
const subjects = await import(`./subjects/${build}.js`)
const configure = subjects.setConfig ?? (() => {})
configure({ log })
const step = await { ...SCENARIOS, ...REAL_SCENARIOS, ...LOAD_SCENARIOS }[scenario]({
  ...subjects,
  build: build as Build,
  configure,
})

const lines = (written.lines = [])
const first = step(1)
await first
written.lines = undefined

/** Results go here, so that the engine cannot drop the calls. */
const results: unknown[] = Array.from({ length: 8 })

function runSync(count: number): void {
  for (let index = 0; index < count; index++) results[index & 7] = step(index & 1023)
}

async function runAsync(count: number): Promise<void> {
  for (let index = 0; index < count; index++) results[index & 7] = await step(index & 1023)
}

const isAsync = first instanceof Promise
const run = isAsync ? runAsync : runSync
const heapUsed = (): number => process.memoryUsage().heapUsed

// A sample is a batch of calls, since one call can be far shorter than a reading of the clock.
const BATCHES: [RegExp, number][] = [
  [/^yaml|^load.*tenfold/, 1],
  // As many calls as the tenfold load makes, so that both samples have their share of full collections.
  [/^load/, 10],
  [/^large|factory|request|layers/, 16],
]
const batch = BATCHES.find(([name]) => name.test(scenario))?.[1] ?? 1024

/** The median time of one call, in nanoseconds. */
async function time(milliseconds: number): Promise<number> {
  const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true })
  const [{ result }] = await bench.add(scenario, () => run(batch), { async: isAsync }).run()
  if (result.state !== 'completed') throw new Error(`${scenario} did not complete`)
  return (result.latency.p50 * 1e6) / batch
}

/** The bytes that one call allocates. A collection spoils a window, so the median of many is taken. */
async function allocated(calls: number): Promise<number> {
  const windows: number[] = []
  while (windows.length < 31) {
    const before = heapUsed()
    await run(calls)
    windows.push((heapUsed() - before) / calls)
  }
  return Math.round(median(windows))
}

/** The bytes by which the heap grows. */
async function retained(calls: number): Promise<number> {
  const settledHeap = (): number => (gc!(), gc!(), heapUsed())
  const before = settledHeap()
  await run(calls)
  return settledHeap() - before
}

/** What the process can be asked. */
export const questions = { time, allocated, retained }

process.on('message', async ([name, amount]: [keyof typeof questions, number]) => {
  process.send!(await questions[name](amount))
})
// A whole library takes longer to be optimised.
await time(/^(yaml|request|span|layers|pino$)/.test(scenario) ? 3000 : 600)
process.send!(lines)
