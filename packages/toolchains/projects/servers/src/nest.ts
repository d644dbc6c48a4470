import { Body, Controller, Module, Post } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { Log, setConfig } from 'logweave'
import { logRequests } from 'logweave/http'
import { pinoSink } from 'logweave/pino'
import { failuresOnly } from 'logweave/sinks'
import { LoggerModule, PinoLogger } from 'nestjs-pino'
import pino from 'pino'
import { map } from 'rxjs'
import { Orders, render } from './orders.js'

class Envelope {
  @Log({ followObservables: true }) intercept(_context: unknown, next: any) {
    return next.handle().pipe(map((data) => data))
  }
}

@Controller()
class Routes {
  constructor(private readonly orders: Orders) {}

  @Post('orders/:id') async place(@Body() body: any) {
    return render(await this.orders.place(body.id))
  }
}

@Module({
  imports: [LoggerModule.forRoot({ pinoHttp: [{}, pino.destination({ sync: true })] })],
  controllers: [Routes],
  providers: [Orders],
})
class App {}

const app = await NestFactory.create(App, { logger: false })
const logger = await app.resolve(PinoLogger)
logRequests()
setConfig({ sink: failuresOnly(pinoSink(() => logger.logger)) })
await app.useGlobalInterceptors(new Envelope()).listen(0, '127.0.0.1')
console.log(await app.getUrl())
