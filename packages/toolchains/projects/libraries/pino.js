import { Log, setConfig } from 'logweave'
import { pinoSink } from 'logweave/pino'
import pino8 from 'pino-8'
import pino9 from 'pino-9'

class Till {
  @Log() ring(price) {
    return price
  }
}

for (const pino of [pino8, pino9]) {
  const write = (record) => console.log(`${record.msg} ${record.result}`)
  setConfig({ sink: pinoSink(pino({ browser: { write } }).child({})), include: { start: false } })
  new Till().ring(3)
}
