import 'reflect-metadata'
import { Container, inject, injectable, postConstruct } from 'inversify'
import { Log, LogClass } from 'logweave'

@LogClass()
@injectable()
class Oven {
  @Log()
  bake(dish: string): string {
    return `baked ${dish}`
  }
}

@injectable()
@LogClass()
class Cook {
  constructor(
    private readonly oven: Oven,
    @inject('dish') private readonly dish: string,
  ) {}

  @postConstruct()
  @Log()
  wash(): void {}

  @Log()
  serve(): string {
    return this.oven.bake(this.dish)
  }
}

const container = new Container()
container.bind('dish').toConstantValue('pie')
container.bind(Oven).toSelf()
container.bind(Cook).toSelf()
console.log(container.get(Cook).serve())
