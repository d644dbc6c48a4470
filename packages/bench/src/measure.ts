// One measuring process: `node --expose-gc measure.js <scenario> <build> [calls]`.
import { Bench } from 'tinybench'
import type { Build } from './builds.js'
import { log, written } from './output.js'
import { SCENARIOS } from './scenarios.js'
import { median } from './statistics.js'

/** What one process reports. */
export interface Measurement {
  nanoseconds: number
  /** Bytes allocated by one call. */
  allocated: number
  /** How much the heap grew over `calls` calls. */
  retained: number
  /** What one call wrote. */
  lines: string[]
}

const [scenario, build, calls = '0'] = process.argv.slice(2)
const subjects = await import(`./subjects/${build}.js`)
const configure = subjects.setConfig ?? (() => {})
configure({ log })
const step = await SCENARIOS[scenario]({ ...subjects, build: build as Build, configure })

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
const batch = /^large|factory/.test(scenario) ? 16 : 1024
const bench = new Bench({ time: 250, iterations: 8, warmupTime: 250, warmupIterations: 8, throws: true })
const [{ result }] = await bench.add(scenario, () => run(batch), { async: isAsync }).run()
if (result.state !== 'completed') throw new Error(`${scenario} did not complete`)

// A collection spoils a window, so the median of many short ones is taken.
const windows: number[] = []
const windowCalls = result.latency.p50 < 0.05 ? 8192 : 16
while (windows.length < 31) {
  const before = heapUsed()
  await run(windowCalls)
  windows.push((heapUsed() - before) / windowCalls)
}

const settledHeap = (): number => (gc!(), gc!(), heapUsed())
const heapBefore = settledHeap()
await run(Number(calls))

const measurement: Measurement = {
  nanoseconds: (result.latency.p50 * 1e6) / batch,
  allocated: Math.round(median(windows)),
  retained: settledHeap() - heapBefore,
  lines,
}
console.log(JSON.stringify(measurement))
