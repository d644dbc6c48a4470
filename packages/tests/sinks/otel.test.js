import * as conventions from '@opentelemetry/semantic-conventions'
import { setConfig } from 'logweave'
import { otelSink } from 'logweave/otel'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { capture } from '../support/capture'
import { COMMONJS, compile, run } from '../support/compile'
import { runNode } from '../support/node'

const { faults } = capture()
const SOURCE = readFileSync(join(__dirname, 'programs/otel.ts'), 'utf8')

function spansOf(options) {
  const { stdout, stderr } = runNode({ 'main.cjs': compile(SOURCE, { options, after: [COMMONJS] }) }, [
    'main.cjs',
  ])
  expect([stderr, stdout.includes('SECRET')]).toEqual(['', false])
  const { started, spans } = JSON.parse(stdout)
  expect(spans).toHaveLength(started)
  expect(new Set(spans.map(({ traceId }) => traceId)).size).toBe(1)
  const pathOf = (span) => (span ? [...pathOf(spans.find(({ id }) => id === span.parentId)), span.name] : [])
  return { spans, paths: spans.map((span) => pathOf(span).slice(1).join(' > ')).sort() }
}

test("with callTree, one trace runs from the server's span through logged calls to the outgoing request", () => {
  const { spans, paths } = spansOf({ callTree: true })
  expect(paths).toEqual([
    '',
    'GET',
    'GET > Checkout.order',
    'GET > Checkout.order > Payments.charge',
    'GET > Checkout.order > Payments.charge > GET',
    'GET > Checkout.order > Payments.charge > GET > GET',
    'GET > Checkout.order > Payments.receipts',
    'GET > Checkout.order > Payments.refuse',
    'GET > Checkout.order > Payments.refuseQuietly',
  ])
  const named = (name) => spans.find((span) => span.name === name)
  expect(named('Payments.charge').attributes).toEqual({
    [conventions.ATTR_CODE_FUNCTION_NAME]: 'Payments.charge',
    [conventions.ATTR_CODE_FILE_PATH]: 'src/sample.ts',
    [conventions.ATTR_CODE_LINE_NUMBER]:
      SOURCE.split('\n').findIndex((line) => line.includes('async charge')) + 1,
    'logweave.args.amount': 9,
    'logweave.args.card': '{"brand":"visa","pin":"[Redacted]"}',
    'logweave.result': 200,
  })
  expect(named('Payments.refuse')).toMatchObject({
    status: { code: 2, message: 'no: pin=[Redacted]' },
    attributes: { [conventions.ATTR_ERROR_TYPE]: 'RangeError' },
    events: [
      {
        name: 'exception',
        attributes: {
          [conventions.ATTR_EXCEPTION_TYPE]: 'RangeError',
          [conventions.ATTR_EXCEPTION_STACKTRACE]: expect.stringContaining('refuse'),
        },
      },
    ],
  })
})

test('without it, the spans are leaves', () => {
  expect(spansOf({}).paths.filter((path) => path.includes('.'))).toEqual(
    [
      'Checkout.order',
      'Payments.charge',
      'Payments.receipts',
      'Payments.refuse',
      'Payments.refuseQuietly',
    ].map((name) => `GET > ${name}`),
  )
})

const fail = () => {
  throw 'fault'
}

test.each([
  ['tracer', fail],
  ['span', () => ({ setAttribute: fail, end: fail })],
])('a failing %s never reaches the caller', (_name, startSpan) => {
  setConfig({ sink: otelSink({ tracer: { startSpan } }) })
  const body = jest.fn(() => 1)
  const { result } = run(
    'class A { @Log() m() { return body() } } export const result = new A().m()',
    { body },
    { options: { callTree: true } },
  )
  expect([result, body.mock.calls.length, [...new Set(faults())]]).toEqual([1, 1, ['fault']])
})

test.each([{ tracr: 1 }, { tracer: {} }])('%j is refused by name', (options) =>
  expect(() => otelSink(options)).toThrow(Object.keys(options)[0]),
)
