import {
  type AttributeValue,
  context,
  type Span,
  SpanStatusCode,
  trace,
  type Tracer,
} from '@opentelemetry/api'
import { titleOf } from '../output/moment'
import type { CallSink, LogEvent, Sink } from '../output/types'

/** The options of `otelSink`. */
export interface OtelSinkOptions {
  /** Default: the global provider's tracer named `logweave`. */
  tracer?: Tracer
}

/** An attribute holds no nested data, so that goes in as JSON. */
const asAttribute = (value: unknown): AttributeValue =>
  typeof value === 'object' ? JSON.stringify(value) : (value as AttributeValue)

/** A new string would have to be hashed for each span. There are as many of these as names of parameters. */
const argumentKeys = new Map<string, string>()

function describeCall(span: Span, title: string, { file, line, args }: LogEvent): void {
  span.setAttribute('code.function.name', title)
  if (file) span.setAttribute('code.file.path', file)
  if (line) span.setAttribute('code.line.number', line)
  for (const name in args) {
    let key = argumentKeys.get(name)
    if (!key) argumentKeys.set(name, (key = `logweave.args.${name}`))
    span.setAttribute(key, asAttribute(args[name]))
  }
}

function describeFailure(span: Span, error: any): void {
  const isError = typeof error?.type === 'string' && typeof error.message === 'string'
  const message: string | undefined = isError
    ? error.message
    : error === undefined
      ? error
      : `${asAttribute(error)}`
  span.setStatus({ code: SpanStatusCode.ERROR, message })
  span.setAttribute('error.type', isError ? error.type : '_OTHER')
  if (isError) span.recordException({ name: error.type, message, stack: error.stack })
  else if (message !== undefined) span.recordException(message)
}

function describeOutcome(span: Span, { phase, result, error }: LogEvent): void {
  if (phase === 'error') describeFailure(span, error)
  else if (result !== undefined) span.setAttribute('logweave.result', asAttribute(result))
}

function checkOptions(options: OtelSinkOptions): void {
  const unknown = Object.keys(options).find((key) => key !== 'tracer')
  if (unknown) throw new TypeError(`logweave: otelSink has no option "${unknown}". Its one option is tracer.`)
  if (options.tracer !== undefined && typeof options.tracer?.startSpan !== 'function')
    throw new TypeError('logweave: the tracer of otelSink must be an OpenTelemetry tracer')
}

/** A sink that makes one span of each call. With `callTree`, the span is the active one in the call's body. */
export function otelSink(options: OtelSinkOptions = {}): Sink {
  checkOptions(options)
  const { tracer = trace.getTracer('logweave') } = options

  function open(title: string): CallSink {
    const parent = context.active()
    const span = tracer.startSpan(title, undefined, parent)
    let hasArgs = false
    const sink: CallSink = (event) => {
      if (!hasArgs) describeCall(span, title, event)
      hasArgs ||= event.args !== undefined
      describeOutcome(span, event)
    }
    sink.around = (body) => context.with(trace.setSpan(parent, span), body)
    sink.close = () => span.end()
    return sink
  }

  /** For a call that was not followed from its start: a generator, or one whose level is off. */
  function afterwards(event: LogEvent): void {
    if (event.phase !== 'done' && event.phase !== 'error') return
    const endTime = Date.now()
    const title = titleOf(event.className, event.methodName)
    const span = tracer.startSpan(title, { startTime: endTime - (event.durationMs ?? 0) })
    try {
      describeCall(span, title, event)
      describeOutcome(span, event)
    } finally {
      span.end(endTime)
    }
  }

  return Object.assign(afterwards, { open })
}
