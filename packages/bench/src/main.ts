// `pnpm bench [--rounds 5] [--write] [--against <checkout>] [words…]`. docs/performance.md explains them.
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { HERE, installRuntime, layOutOther, writeSubjects } from './builds.js'
import { drawChart } from './chart.js'
import { findChromium } from './find-chromium.js'
import { markdown, type Table } from './report.js'
import { buildTimeTable } from './sections/build-time.js'
import { bundlesTable } from './sections/bundles.js'
import { callsTable, measureCalls, otherTable } from './sections/calls.js'
import { failuresTable } from './sections/failures.js'
import { growthTable, heapTable, loadTable, textGrowthTable } from './sections/growth.js'
import { pageTable } from './sections/page.js'
import { projectsTable } from './sections/projects.js'
import { serviceTable } from './sections/service.js'
import { partsTable, sizeTable } from './sections/size.js'

const { values, positionals: words } = parseArgs({
  options: {
    rounds: { type: 'string', default: '3' },
    write: { type: 'boolean' },
    against: { type: 'string' },
  },
  allowPositionals: true,
})
const rounds = Number(values.rounds)
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be a whole number from 1 up')
if (values.write && words.length > 0) throw new Error('--write needs the whole benchmark, so give no words')
const isPicked = (name: string): boolean => words.length === 0 || words.some((word) => name.includes(word))
// A missing browser is told at once, before the long sections ahead of the page.
if (isPicked('page')) findChromium()

const printed: string[] = []
function print(part: string | Table): void {
  printed.push(typeof part === 'string' ? part : markdown(part, false))
  console.log(`${typeof part === 'string' ? part : markdown(part, true)}\n`)
}

installRuntime()
writeSubjects()
print(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}, median of ${rounds * 15} turns, or of ${rounds} for whole commands.`,
)
console.log('Goals are in brackets. The whole run takes several minutes a round.\n')

const other = values.against && layOutOther(resolve(process.env.INIT_CWD ?? '.', values.against))
if (isPicked('bundles')) print(await bundlesTable(rounds))
const calls = await measureCalls(isPicked, rounds, other)
if (calls.length > 0) print(callsTable(calls))
if (other) console.log(`${markdown(otherTable(calls), true)}\n`)
if (isPicked('service')) print(await serviceTable(rounds))
if (isPicked('size')) [sizeTable(), partsTable()].forEach(print)
if (isPicked('build')) print(buildTimeTable())
if (isPicked('projects')) print(projectsTable(rounds))
if (isPicked('run --failures')) print(failuresTable(rounds))
if (isPicked('page')) print(await pageTable(rounds))
if (isPicked('growth')) print(await growthTable(rounds))
if (isPicked('growth texts')) print(await textGrowthTable(rounds))
if (isPicked('load')) print(await loadTable(rounds))
if (isPicked('heap')) print(await heapTable())
if (printed.length === 1)
  throw new Error(
    'Nothing matches. Try bundles, calls, service, size, build, projects, run, page, growth, load, heap or a workload such as order.',
  )

if (values.write) {
  const docs = join(HERE, '../../../docs')
  const page = readFileSync(join(docs, 'performance.md'), 'utf8')
  const figures = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/
  writeFileSync(join(docs, 'performance.md'), page.replace(figures, `\n${printed.join('\n\n')}\n\n`))
  writeFileSync(join(docs, 'performance.svg'), drawChart(calls))
}
