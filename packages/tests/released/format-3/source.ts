import { Log, LogClass, logged, LogStartEnd, setConfig } from 'logweave'

setConfig({ redact: ['pin'], filter: '-Quiet.*' })
const other = (target: unknown) => {}

class Base {
  constructor(user: string, pin: number) {}
  @Log() static open(options: object) {}
}

@other
@LogClass({ redact: ['code'] })
class Safe extends Base {
  ready = Promise.resolve('up')
  @Log() held() { return this.ready }
  @Log() either(isFresh: boolean) { return isFresh ? Promise.resolve('new') : this.ready }
  @Log() tuple(...args: [user: string, pin: number, note: string]) {}
  @Log() async later() { return 1 }
  @Log() *each() { yield 1 }
  @LogStartEnd({ info: console.log }, { withTime: false }) @Log({ redact: ['key'] }) both(key: string) {}
}
class Quiet extends Safe {}

const total = logged((price: number, pin: number) => price * 2)
function declared(n: number) { return n }

const safe = new Safe('ann', 1)
Safe.open({ code: 1 })
console.log(safe.held() === safe.ready, safe.either(false) === safe.ready)
await safe.either(true)
safe.tuple('ann', 1, 'hi')
await safe.later()
console.log(...safe.each())
safe.both('k')
new Quiet('ann', 1).tuple('ann', 1, 'unseen')
declared(total(2, 1))
