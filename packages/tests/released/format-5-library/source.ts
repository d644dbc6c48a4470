import { Log, LogClass, logged, LogStartEnd } from 'logweave'

const key = 'computed'
const wrap = (fn: Function) => (text: string) => fn(text)

class Store {
  constructor(url: string, password: string) {}
}
@LogClass({ include: { start: false } })
class Cache extends Store {
  static first = new Cache('redis://cache', 'hunter2')
  @Log() assigned
  @Log() wrapped = wrap((text: string) => text)
  @Log() peek = (depth: number) => depth
  @Log() get size() { return this.peek(1) }
  @Log() async load(name: string) { return logged(function inner() { return name })() }
  @Log() [key]() { this.assigned = (n: number) => n + 1 }
  @Log() @LogStartEnd({ info: console.log }, { withTime: false }) both(token: string) {}
}
class Clock {
  @Log() *ticks() { yield 1 }
}

async function use() {
  const cache = new Cache('redis://cache', 'hunter2')
  cache.computed()
  cache.both('hunter2')
  console.log(cache.size, cache.wrapped('w'), cache.assigned(1), await cache.load('a'), [...new Clock().ticks()].length)
}

// The app, which no plugin compiles.
const app = await import(['log', 'weave'].join(''))
await use()
app.setConfig({ libraries: ['@acme/*'] })
await use()
