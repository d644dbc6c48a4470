import {
  type AttributeValue,
  context,
  type Span,
  SpanStatusCode,
  trace,
  type Tracer,
  type TracerProvider,
} from '@opentelemetry/api'
import { toJson } from '../json'
import { type CallSink, type LogEvent, type SilentEnd, type Sink, titleOf } from '../core'
import { isErrorCopy } from '../marks'
import { linkMarks } from '../parts/events'
import { prefixed } from './field-names'
import { checkOptions, type OptionRule } from './options'

/** The options of `otelSink`. */
export interface OtelSinkOptions {
  /** Default: the global provider's tracer named `logweave`. */
  tracer?: Tracer | undefined
}

/** An attribute holds no nested data, so that goes in as JSON. */
const asAttribute = (value: unknown): AttributeValue =>
  typeof value === 'object' ? toJson(value) : (value as AttributeValue)

/** A new string would have to be hashed for each span. There are as many of these as names of parameters. */
const argumentKeys = new Map<string, string>()

const OWN_KEY = /^(code|logweave|error)\./

function describeCall(
  span: Span,
  title: string,
  { file, line, library, args = {}, fields = {} }: LogEvent,
): void {
  for (const name of Object.keys(fields))
    span.setAttribute(OWN_KEY.test(name) ? prefixed('field', name) : name, asAttribute(fields[name]))
  span.setAttribute('code.function.name', title)
  if (file) span.setAttribute('code.file.path', file)
  if (library) span.setAttribute('logweave.library', library)
  if (line) span.setAttribute('code.line.number', line)
  for (const name of Object.keys(args)) {
    let key = argumentKeys.get(name)
    if (!key) argumentKeys.set(name, (key = `logweave.args.${name}`))
    span.setAttribute(key, asAttribute(args[name]))
  }
}

function describeFailure(span: Span, { error, classes }: LogEvent): void {
  const isError = isErrorCopy(error, classes?.['/error'])
  const thrownText = error === undefined || isError ? undefined : `${asAttribute(error)}`
  const message = isError ? error.message : thrownText
  span.setStatus({ code: SpanStatusCode.ERROR, message })
  span.setAttribute('error.type', isError ? error.type : '_OTHER')
  if (isError) span.recordException({ name: error.type, message, stack: error.stack as string | undefined })
  else if (message !== undefined) span.recordException(message)
}

function describeOutcome(span: Span, event: LogEvent): void {
  const { phase, result } = event
  if (phase === 'error') describeFailure(span, event)
  else if (result !== undefined) span.setAttribute('logweave.result', asAttribute(result))
}

/** Calls that never end must not pile up. */
const MOST_LATE_SPANS = 10_000

const TRACER: OptionRule = [
  'an OpenTelemetry tracer',
  (value) => typeof (value as Tracer | null)?.startSpan === 'function',
]

/** A sink that makes one span of each call. With `callTree`, the span is the active one in the call's body. */
export function otelSink(options: OtelSinkOptions = {}): Sink {
  checkOptions('otelSink', options, { tracer: TRACER })
  const given = options.tracer
  linkMarks()
  let provider: TracerProvider | undefined
  let known: Tracer
  /** The SDK may start later, and a tracer from before that makes no spans. */
  function tracer(): Tracer {
    if (given) return given
    const current = trace.getTracerProvider()
    // The API's own stand-in is the same object before and after, and has the real one behind it.
    const real = (current as { getDelegate?(): TracerProvider }).getDelegate?.() ?? current
    if (real !== provider) known = (provider = real).getTracer('logweave')
    return known
  }

  function open(title: string): CallSink {
    const parent = context.active()
    const span = tracer().startSpan(title, undefined, parent)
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

  /** By call id: the spans of the calls that `failuresOnly` has told of after their start. */
  const lateSpans = new Map<number, Span>()

  function startLate(event: LogEvent, startTime: number): Span {
    const title = titleOf(event.className, event.methodName)
    const parent = lateSpans.get(event.parentId!)
    const active = context.active()
    const span = tracer().startSpan(title, { startTime }, parent ? trace.setSpan(active, parent) : active)
    describeCall(span, title, event)
    return span
  }

  /** For a call that was not followed from its start: a generator, one whose level is off, or one that was held. */
  function afterwards(event: LogEvent): void {
    const { phase, callId, at } = event
    // A request has its span from OpenTelemetry's own instrumentation.
    if (phase === 'construct' || event.kind) return
    if (phase === 'start') {
      if (at !== undefined && lateSpans.size < MOST_LATE_SPANS) lateSpans.set(callId, startLate(event, at))
      return
    }
    const endTime = at ?? Date.now()
    const span = lateSpans.get(callId) ?? startLate(event, endTime - (event.durationMs ?? 0))
    lateSpans.delete(callId)
    try {
      describeOutcome(span, event)
    } finally {
      span.end(endTime)
    }
  }

  function ended({ callId }: SilentEnd): void {
    lateSpans.get(callId)?.end()
    lateSpans.delete(callId)
  }

  return Object.assign(afterwards, { open, ended })
}
