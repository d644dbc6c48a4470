import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { combineSinks, resetConfig, setConfig } from 'logweave'
import { logRequests } from 'logweave/http'
import { failuresOnly, jsonSink } from 'logweave/sinks'
import { tree, treeSink } from 'logweave/tree'
import { Checkout } from './checkout'
import { type Order, post, serve } from './server'

const COMMAND = join(require.resolve('logweave-build/package.json'), '../dist/cli.cjs')

const card = { brand: 'visa', number: '4111 1111 1111 1111' }

const ORDERS: Order[] = [
  { basket: { tea: 2 }, card },
  { basket: { pot: 1 }, card, coupon: 'WELCOME' },
  { basket: { tea: 1, pot: 1 }, card, coupon: 'WINTER' },
  { basket: { mug: 1, tea: 4 }, card },
  { basket: { tea: 6 }, card, coupon: 'WELCOME' },
]

function heading(title: string): void {
  console.log(`\n${title}\n${'─'.repeat(title.length)}`)
  resetConfig()
}

function showLines(): void {
  heading('1. Lines from @LogClass and @Log')
  console.log(readFileSync(join(__dirname, '../src/cats.ts'), 'utf8').replaceAll(/^(?=.)/gm, '    '))
  require('./cats')
}

/** There is one mug, so the second order fails while the first is being paid. */
async function showTree(): Promise<void> {
  heading('2. Two orders at once, as trees: setConfig(tree())')
  setConfig({ ...tree({ colour: !!process.stdout.isTTY }), logError: console.log, redact: ['number'] })
  const checkout = new Checkout()
  await Promise.allSettled([checkout.order({ mug: 1 }, card), checkout.order({ mug: 2 }, card)])
}

/** Gives every event as a line of JSON, also those of the requests that succeed. */
async function showFailure(): Promise<string[]> {
  heading('3. Five requests at once, and only the one that fails: failuresOnly(treeSink())')
  const lines: string[] = []
  const record = jsonSink((line) => void lines.push(line))
  logRequests()
  setConfig({ sink: combineSinks(failuresOnly(treeSink()), record), redact: ['number'] })

  const server = await serve()
  const statuses = await Promise.all(ORDERS.map((order) => post(server, order)))
  server.close()
  console.log(`\nThe statuses were ${statuses.join(', ')}.`)
  return lines
}

function writePage(lines: string[]): void {
  heading('4. All five as a page: logweave view')
  const [log, page] = ['shop.jsonl', 'shop.html'].map((name) => join(__dirname, name))
  writeFileSync(log, lines.join('\n'))
  execFileSync(process.execPath, [COMMAND, 'view', log, '--html', page], { stdio: 'pipe' })
  console.log(`Open this in a browser:\n${page}`)
}

function showFailedTest(): void {
  heading('5. Why a test fails: logweave run --failures -- node --test check.js')
  const args = [COMMAND, 'run', '--failures', '--', process.execPath, '--test', 'check.js']
  console.log(
    spawnSync(process.execPath, args, { cwd: join(__dirname, '../example'), encoding: 'utf8' }).stderr.trim(),
  )
}

async function main(): Promise<void> {
  showLines()
  await showTree()
  writePage(await showFailure())
  showFailedTest()
}

void main()
