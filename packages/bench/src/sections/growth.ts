import { LOADS } from '../load-scenarios.js'
import { type Measurement, measureSideBySide, start, type Variant } from '../processes.js'
import { duration, type Table } from '../report.js'
import { LARGE, TEXTS } from '../scenarios.js'
import { median } from '../statistics.js'

/** "No more" has to leave room for the noise between two processes. */
const SAME = 1.2

const measureBothSizes = (kind: string, rounds: number): Promise<Measurement[]> =>
  measureSideBySide(
    ['large', 'larger'].map((size): Variant => [`${size} ${kind}`, 'logweave']),
    rounds,
  )

/** The cost of a value past the limits, and of one ten times its size. */
export async function growthTable(rounds: number): Promise<Table> {
  const table: Table = [['value past the limits', 'size 50,000', 'size 500,000', 'time', 'allocation']]
  for (const kind of Object.keys(LARGE)) {
    const [large, larger] = await measureBothSizes(kind, rounds)
    table.push([
      kind,
      duration(large.nanoseconds),
      duration(larger.nanoseconds),
      { value: larger.nanoseconds / large.nanoseconds, atMost: SAME },
      { value: larger.allocated! / large.allocated!, atMost: SAME },
    ])
  }
  return table
}

/** The cost of redaction inside a text, and inside one ten times as long. */
export async function textGrowthTable(rounds: number): Promise<Table> {
  const table: Table = [['redaction inside a string', '2,000 characters', '20,000', 'time']]
  for (const kind of Object.keys(TEXTS)) {
    const [large, larger] = await measureBothSizes(kind, rounds)
    const ratio = { value: larger.nanoseconds / large.nanoseconds, atMost: 10 * SAME }
    table.push([kind, duration(large.nanoseconds), duration(larger.nanoseconds), ratio])
  }
  return table
}

/** The cost of many calls that run at once, and of ten times as many. */
export async function loadTable(rounds: number): Promise<Table> {
  const table: Table = [['under load', 'calls', 'take', 'ten times as many']]
  for (const [kind, [size]] of Object.entries(LOADS)) {
    const variants = [`load ${kind}`, `load ${kind}, tenfold`].map((name): Variant => [name, 'call-tree'])
    const [some, more] = await measureSideBySide(variants, rounds)
    const ratio = { value: more.nanoseconds / some.nanoseconds, atMost: 10 * SAME }
    table.push([kind, { value: size, unit: '' }, duration(some.nanoseconds), ratio])
  }
  return table
}

async function heapRow(title: string, variant: Variant, count: number): Promise<Table[number]> {
  const { ask, stop } = await start(variant)
  // A leak shows in every run. A WeakMap's table, which grows once to a couple of megabytes, shows in one.
  const runs: number[] = []
  while (runs.length < 3) runs.push(await ask('retained', count))
  const retained = median(runs)
  stop()
  // Any leak would keep at least a pointer of 8 bytes for each step.
  return [title, { value: retained / 1000, unit: ' kB' }, { value: retained / count, unit: ' B', atMost: 4 }]
}

/** What the heap keeps after a long run. */
export const heapTable = async (): Promise<Table> => [
  ['long run', 'heap growth', 'for each'],
  await heapRow('1,000,000 calls', ['order', 'logweave'], 1_000_000),
  await heapRow('1,000,000 trees under failuresOnly', ['layers failures', 'call-tree'], 1_000_000),
  await heapRow('1,000,000 roots that never end', ['never ending', 'call-tree'], 1_000_000),
  await heapRow('100,000 classes from a factory', ['factory', 'logweave'], 100_000),
]
