import { Log, LogClass, setConfig } from 'logweave'

setConfig({ redact: ['chipCode'] })

@LogClass()
class Cats {
  @Log() eat(food: string): string {
    return food ? 'purr' : 'hiss'
  }

  @Log({ include: { start: false } }) openFlap(chipCode: string): boolean {
    return chipCode.length > 0
  }
}

const cats = new Cats()
cats.eat('milk')
cats.openFlap('981000001234')
