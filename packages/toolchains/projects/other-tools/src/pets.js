import { Log, LogClass } from 'logweave'

@LogClass({ redact: ['chip'] })
export class Cat {
  @Log() eat(food, chip) {
    return food || chip ? 'purr' : 'hiss'
  }
}

@LogClass({ level: 'warn' })
export class Dog {
  @Log() bark() {
    return 'woof'
  }
}
