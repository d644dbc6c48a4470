import { ClassLoggerFormatterService, Log, LogClass, logged, LogStartEnd, setConfig } from 'logweave'

class Placed extends ClassLoggerFormatterService {
  base(data: any) { return `${data.depth} ${super.base(data)}` }
}
const spans = Object.assign(() => {}, {
  open: (title: string) => Object.assign(() => {}, { around: (body: () => void) => (console.log('<', title), body(), console.log('>')) }),
})
setConfig({ redact: ['pin'], filter: '-*.quiet' })
setConfig({ formatter: new Placed() })

const jobs: (() => void)[] = []

@LogClass({ passive: true, followThenables: true })
class Safe {
  @Log({ fields: { site: 'north' } }) open(pin: number, note = 'none') { return this.#count({ note }) }
  @Log() #count({ note }: { note: string }) { return note.length }
  @Log({ sink: spans }) get size() { return this.peek(1) }
  @Log({ sink: spans }) picked({ id }: { id: number }) { return id }
  @Log() peek = (depth: number) => depth
  @Log() async later() {
    jobs.push(logged(function wrapped() {}), function nested() {})
    await null
  }
  @Log() quiet() {}
  @LogStartEnd({ info: console.log }, { withTime: false }) both(key: string) {}
}

function declared(n: number) {
  class Inner { twice() { return n * 2 } }
  return new Inner().twice()
}
function drain() { for (const job of jobs) job() }

const safe = new Safe()
safe.open(1234)
console.log(safe.size, safe.picked({ id: 7 }), safe.peek.name)
const pending = safe.later()
drain()
await pending
safe.quiet()
safe.both('k')
const sent = [declared].map((fn) => new Function(`return (${fn})(3)`)())
console.log(declared(2), ...sent)
