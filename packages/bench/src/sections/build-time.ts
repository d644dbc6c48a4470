import type { PluginItem } from '@babel/core'
import { compile, LEGACY } from '../builds.js'
import { commented, service } from '../generate.js'
import { duration, type Table } from '../report.js'
import { median } from '../statistics.js'

type Job = [source: string, plugins: PluginItem[]]

/** Times two jobs in alternation. Gaps of a few percent are lost in the noise between processes or batches. */
function compare(title: string, own: Job, other: Job, pairs: number, atMost: number): Table[number] {
  const time = (job: Job): number => {
    const startedAt = performance.now()
    compile(...job)
    return (performance.now() - startedAt) * 1e6
  }
  const samples = Array.from({ length: pairs * 2 }, (_, index) =>
    index % 2 ? [time(own), time(other)] : [time(other), time(own)].reverse(),
  ).slice(pairs)
  const [ownTime, otherTime] = [0, 1].map((side) => median(samples.map((pair) => pair[side])))
  return [title, duration(ownTime), duration(otherTime), { value: ownTime / otherTime, atMost }]
}

/** What the plugin adds to a build with preset-typescript. The first half of the samples is warm-up. */
export function buildTimeTable(): Table {
  const plugins = ['logweave']
  const [plain, logged] = [service(20, false), service(20, true)]
  return [
    ['build', 'with the plugin', 'against', 'ratio'],
    compare('no decorators, against no plugin', [plain, plugins], [plain, []], 400, 1.03),
    compare(
      '20 logged methods, against the legacy transform',
      [logged, plugins],
      [logged, [LEGACY]],
      150,
      1.5,
    ),
    compare(
      '1,000 logged methods, against 100',
      [service(1000, true), plugins],
      [service(100, true), plugins],
      7,
      12,
    ),
    compare('400 commented methods, against 40', [commented(400), plugins], [commented(40), plugins], 15, 12),
  ]
}
