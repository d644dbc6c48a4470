import 'reflect-metadata'
import { NestFactory } from '@nestjs/core'
import { setConfig } from 'logweave'
import { pinoSink } from 'logweave/pino'
import pino from 'pino'
import { CatsModule } from './cats.js'

setConfig({ sink: pinoSink(pino(pino.destination({ sync: true }))), redact: ['password'] })

const app = await NestFactory.create(CatsModule, { logger: ['error'] })
await app.listen(0, '127.0.0.1')
console.log(await app.getUrl())
