import { trace } from '@opentelemetry/api'
import { untracked as preactUntracked } from '@preact/signals-core'
import fastify from 'fastify'
import { combineSinks, logged, setConfig } from 'logweave'
import { otelSink } from 'logweave/otel'
import { pinoSink } from 'logweave/pino'
import { tree } from 'logweave/tree'
import { winstonSink } from 'logweave/winston'
import { untracked } from 'mobx'
import pino from 'pino'
import winston from 'winston'

setConfig({
  ...tree(),
  untracked,
  sink: combineSinks(
    pinoSink(fastify().log),
    pinoSink(() => pino()),
    pinoSink(pino({ customLevels: { notice: 25 }, useOnlyCustomLevels: true })),
    winstonSink(winston.createLogger()),
    otelSink({ tracer: trace.getTracer('mine') }),
  ),
})
setConfig({ untracked: preactUntracked })

export const first: <Item>(items: Item[]) => Item = logged(<Item>(items: Item[]) => items[0])
