import { Log, LogClass, LogStartEnd, setConfig } from 'logweave'

const live = { include: { result: true } }
const wrap = (fn: (text: string) => string) => (text: string) => fn(text)
const tag = Symbol('tag')

@LogClass({ redact: ['pin'] })
class Safe {
  static first = new Safe(1)
  static quiet = { include: { args: false } }

  constructor(pin: number) { this.later = (n) => n + 1 }

  @Log(live) plain(a: number, ...rest: number[]) { return a + rest.length }
  @Log() aliased({ code: pin }: { code: number }, other: number) {}
  @Log() fails() { throw 'locked' }
  @Log() promised() { return Promise.resolve('soon') }
  @Log() async awaits() { return Promise.resolve('later') }
  @Log() async rejects() { throw 'jammed' }
  @Log() *counts() { yield 1; return 2 }
  @Log() async *pages() { return Promise.resolve('last') }
  @Log() get pin() { return 1234 }
  @Log() set label(text: string) {}
  @Log() static make() {}
  @Log(Safe.quiet) named(a: number) {}
  @Log() [tag] = () => 'tagged'
  @Log() arrow = (a?: number) => this.#hidden()
  @Log() wrapped = wrap((text) => text)
  @Log() later: (n: number) => number
  @Log() #hidden() { return 'hidden' }
  @LogStartEnd({ info: console.log }, { withTime: false }) exec(a: boolean) { return 'ran' }
}

const Heir = @LogClass() class extends Safe {}

async function main() {
  const safe = new Heir(4321)
  safe.plain(1, 2, 3)
  live.include.result = false
  safe.plain(1)
  safe.aliased({ code: 1 }, 2)
  try { safe.fails() } catch {}
  await safe.promised()
  await safe.awaits()
  await safe.rejects().catch(() => {})
  console.log(...safe.counts())
  await safe.pages().next()
  safe.label = String(safe.pin)
  Safe.make()
  safe.named(1)
  console.log(safe[tag](), safe[tag].name)
  safe.arrow()
  safe.wrapped('text')
  safe.later(1)
  safe.exec(true)

  for (const config of [{ minLevel: 'error' }, { enabled: false }] as const) {
    setConfig(config)
    for (const round of [1, 2]) {
      try { new Safe(round).fails() } catch {}
      await safe.rejects().catch(() => {})
      console.log(safe.plain(round), await safe.promised())
    }
  }

  setConfig({ enabled: true, minLevel: 'trace', sink: ({ message, args, file, line }) => console.log(message, args, file, line) })
  safe.plain(1, 2)
}
main()
