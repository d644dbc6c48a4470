import { Log } from 'logweave'
import { pinoSink } from 'logweave/pino'
import { tree } from 'logweave/tree'
import { winstonSink } from 'logweave/winston'

class Cats {
  @Log() eat(food: string): string {
    return `${food}: purr`
  }
}

new Cats().eat('milk')
console.log(pinoSink.name, winstonSink.name, tree.name)
