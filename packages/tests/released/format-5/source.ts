import { Log, LogClass, logged, LogStartEnd, setConfig } from 'logweave'

const spans = Object.assign(() => {}, {
  open: (title: string) => Object.assign(() => {}, { around: (body: () => void) => (console.log('<', title), body(), console.log('>')) }),
})
setConfig({ redact: ['pin'], filter: '-*.quiet' })
setConfig({ libraries: [] })
setConfig({ fields: { site: 'north' }, log: console.log })

const key = 'computed'
const wrap = (fn: Function) => (text: string) => fn(text)

@LogClass({ passive: true, followThenables: true })
class Safe {
  @Log({ include: { argNames: true } }) open(pin: number, note = 'none') { return this.#count({ note }) }
  @Log() #count({ note }: { note: string }) { return note.length }
  @Log({ sink: spans }) get size() { return this.peek(1) }
  @Log() peek = (depth: number) => depth
  @Log({ log: console.log }) wrapped = wrap((text: string) => text)
  @Log() async later() { return logged(function inner() {}, { include: { start: false } })() }
  @Log() quiet() {}
  @Log() [key]() {}
  @LogStartEnd({ info: console.log }, { withTime: false }) both(key: string) {}
}
class Heir extends Safe {}
const Made = class { twice(n: number) { return n * 2 } }

const safe = new Heir()
safe.open(1234)
console.log(safe.size, safe.wrapped('w'), new Made().twice(2))
await safe.later()
safe.quiet()
safe.computed()
safe.both('k')
