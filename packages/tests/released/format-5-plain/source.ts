import { Log, LogClass, setConfig } from 'logweave'

setConfig({ include: { start: false } })

@LogClass()
class Cats {
  static first = new Cats('Tom')
  constructor(name: string) {}
  @Log({ include: { classInstance: true } }) eat(food: string) { return 'purr' }
}
class Dogs {
  @Log() *walk() { yield 1 }
}

Cats.first.eat('milk')
console.log([...new Dogs().walk()].length)
