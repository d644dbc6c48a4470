import {
  ClassLoggerFormatterService,
  type IClassLoggerConfig,
  type IClassLoggerFormatterEndData,
  Log,
  LogClass,
  type LogEvent,
  LogStartEnd,
  NoLog,
  setConfig,
} from 'logweave'
import { pinoSink } from 'logweave/pino'
import { winstonSink } from 'logweave/winston'

class Terse extends ClassLoggerFormatterService {
  protected override operation({ error }: IClassLoggerFormatterEndData): string {
    return error ? ' failed' : ' ok'
  }
}

const config: IClassLoggerConfig = { formatter: new Terse(), include: { start: false } }
setConfig(config)

@LogClass({ methods: 'all', redact: ['pin', /secret/] })
export class Account {
  @Log static open(pin: number): Account {
    return new Account(pin)
  }

  constructor(private readonly pin: number) {}

  @Log() get balance(): number {
    return 5
  }

  @Log({ level: 'warn' }) close = async (): Promise<void> => {}

  @NoLog() check(pin: number): boolean {
    return pin === this.pin
  }

  @LogStartEnd(console, { withTime: false }) audit<Year>(year: Year): Year {
    return year
  }
}

@LogClass
export abstract class Ledger {}

const account = Account.open(1234)
account.check(account.balance)
account.audit(2020)

export const sinks = [pinoSink, winstonSink, (event: LogEvent): number => event.callId]

export function mistakes(): unknown {
  // @ts-expect-error: no such level
  setConfig({ level: 'loud' })
  // @ts-expect-error: a logged method keeps its type
  return account.audit('2020') satisfies number
}
