// What it takes to make the page of a long log, to open it, and to search it.
import { execFileSync } from 'node:child_process'
import { appendFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { HERE } from '../builds.js'
import { findChromium } from '../find-chromium.js'
import type { Table } from '../report.js'
import { median } from '../statistics.js'

const CLI = join(
  dirname(createRequire(import.meta.url).resolve('logweave-build/package.json')),
  'dist/cli.cjs',
)
const PRINT_PEAK =
  "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))"
const CALLS_IN_TREE = 20
/** A rare value, a name that a fifth of the calls have, and a letter that all have. */
const QUERIES = ['SKU-77777', 'Service3', 'e']

/** The events of one request, in which each call has values of its own. */
function treeText(rootId: number): string {
  const ids = Array.from({ length: CALLS_IN_TREE }, (_, index) => rootId + index)
  const eventOf = (callId: number, isEnd: boolean): string =>
    JSON.stringify({
      phase: isEnd ? 'done' : 'start',
      className: `Service${callId % 5}`,
      methodName: `find${callId % 7}`,
      callId,
      parentId: callId === rootId ? undefined : rootId,
      rootId,
      args: { sku: `SKU-${callId}`, customer: { id: rootId, email: `customer${rootId}@example.com` } },
      ...(isEnd && { result: { id: callId, total: callId / 4 }, durationMs: 0.5 }),
      at: 1_800_000_000_000 + callId,
      pid: 7,
    })
  const below = ids.slice(1).flatMap((id) => [eventOf(id, false), eventOf(id, true)])
  return `${[eventOf(rootId, false), ...below, eventOf(rootId, true)].join('\n')}\n`
}

/** Makes the page of so many calls. Gives the medians of its milliseconds, of its peak megabytes, and of the time of `--text`. */
function makePage(calls: number, page: string, rounds: number): number[] {
  const log = join(HERE, 'events.log')
  rmSync(log, { force: true })
  for (let rootId = 1; rootId <= calls; rootId += CALLS_IN_TREE) appendFileSync(log, treeText(rootId))
  const samples = Array.from({ length: rounds }, () => {
    const startedAt = performance.now()
    const peak = execFileSync(process.execPath, ['--import', PRINT_PEAK, CLI, 'view', log, '--html', page], {
      stdio: 'pipe',
    })
    const madeAt = performance.now()
    execFileSync(process.execPath, [CLI, 'view', log, '--text'], { stdio: 'pipe' })
    return [madeAt - startedAt, Number(peak) / 1000, performance.now() - madeAt]
  })
  rmSync(log)
  return [0, 1, 2].map((side) => median(samples.map((sample) => sample[side])))
}

/** The milliseconds that `--text` takes for so many processes, each with one call and five lines of its own. */
function viewProcesses(count: number): number {
  const log = join(HERE, 'processes.log')
  const recordsOf = (pid: number): object[] => [
    { phase: 'start', className: 'Job', methodName: 'run', callId: 1, pid },
    ...Array.from({ length: 5 }, () => ({ level: 30, msg: 'working', callId: 1, pid })),
    { phase: 'done', className: 'Job', methodName: 'run', callId: 1, durationMs: 1, pid },
  ]
  const records = Array.from({ length: count }, (_, index) => recordsOf(index + 1)).flat()
  writeFileSync(log, records.map((record) => `${JSON.stringify(record)}\n`).join(''))
  const startedAt = performance.now()
  execFileSync(process.execPath, [CLI, 'view', log, '--text'], { stdio: 'pipe' })
  return performance.now() - startedAt
}

/** The milliseconds until a page shows its rows, and until the slowest search has been painted. */
async function usePage(file: string): Promise<number[]> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] })
  const page = await browser.newPage()
  async function timed(work: () => Promise<unknown>): Promise<number> {
    const startedAt = performance.now()
    await work()
    await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))')
    return performance.now() - startedAt
  }
  const opening = await timed(() =>
    page.goto(pathToFileURL(file).href).then(() => page.waitForSelector('#calls .row')),
  )
  await page.focus('input')
  const searches: number[] = []
  for (const query of QUERIES) {
    await page.fill('input', '')
    searches.push(await timed(() => page.keyboard.insertText(query)))
    await page.waitForSelector('#matches .row')
  }
  await browser.close()
  return [opening, Math.max(...searches)]
}

/** The figures. It needs Chromium on the PATH. */
export async function pageTable(rounds: number): Promise<Table> {
  const page = join(HERE, 'page.html')
  const larger = makePage(1_000_000, page, rounds)
  const [time, memory, text] = makePage(100_000, page, rounds)
  const [few, many] = [10_000, 100_000].map(viewProcesses)
  const uses: number[][] = []
  while (uses.length < rounds) uses.push(await usePage(page))
  return [
    ['the page of 100,000 calls', 'takes', 'ten times as many'],
    ['making it', { value: time, unit: ' ms' }, { value: larger[0] / time, atMost: 12 }],
    ['memory for that', { value: memory, unit: ' MB' }, { value: larger[1] / memory, atMost: 12 }],
    ['--text in its place', { value: text, unit: ' ms' }, { value: larger[2] / text, atMost: 12 }],
    ['--text for 10,000 processes', { value: few, unit: ' ms' }, { value: many / few, atMost: 12 }],
    ['opening it', { value: median(uses.map(([opening]) => opening)), unit: ' ms', atMost: 3000 }, undefined],
    ['a search', { value: median(uses.map(([, search]) => search)), unit: ' ms', atMost: 300 }, undefined],
  ]
}
