import type { INestApplication } from '@nestjs/common'
import { setConfig } from 'logweave'
import { pinoSink } from 'logweave/pino'
import { PinoLogger } from 'nestjs-pino'

export async function logToPino(app: INestApplication): Promise<void> {
  const pino = await app.resolve(PinoLogger)
  setConfig({ sink: pinoSink(() => pino.logger) })
}
