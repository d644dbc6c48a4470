import { setConfig } from 'logweave'
import { runInNewContext } from 'node:vm'
import { capture, settled } from '../support/capture'
import { COMMONJS, compile, IMPORTS, run } from '../support/compile'
import { runNode } from '../support/node'

const { lines } = capture()
const API = 'class Api { @Log({ include: { start: false, args: false } }) pass(value) { return value } }'
const pass = (value) => run(`${API} export default new Api()`).default.pass(value)

test('a promise of another realm is followed', async () => {
  await expect(pass(runInNewContext('Promise.resolve(1)'))).resolves.toBe(1)
  expect(lines()).toEqual(['Api.pass -> done. Res: 1.'])
})

test('each call that returns one promise logs its own end', async () => {
  const source = Promise.resolve(1)
  expect(pass(source)).toBe(pass(source))
  await settled()
  expect(lines()).toEqual(['Api.pass -> done. Res: 1.', 'Api.pass -> done. Res: 1.'])
})

test('what only looks like a plain promise is returned untouched', () => {
  const then = jest.fn()
  /* oxlint-disable no-thenable */
  const values = [
    Object.create(Promise.prototype),
    Object.assign(Promise.resolve(), { then }),
    new (class Promise {
      then = then
      get [Symbol.toStringTag]() {
        return 'Promise'
      }
    })(),
  ]
  /* oxlint-enable no-thenable */
  for (const value of values) expect(pass(value) === value).toBe(true)
  expect([lines().length, then.mock.calls]).toEqual([3, []])
})

test('followThenables runs a lazy thenable once, and keeps a subclass', async () => {
  setConfig({ followThenables: true })
  class Reply extends Promise {}
  let runs = 0
  // oxlint-disable-next-line no-thenable
  const query = { table: 'cats', then: (resolve) => resolve(++runs) }
  const [followed, reply] = [pass(query), pass(Reply.reject('no'))]
  expect([followed.table, reply instanceof Reply]).toEqual(['cats', true])
  await expect(reply).rejects.toBe('no')
  expect([await followed, runs]).toEqual([1, 1])
  expect(lines().sort()).toEqual(['! Api.pass -> error. Res: no.', 'Api.pass -> done. Res: 1.'])
})

test('a site that is off returns the very promise', () => {
  setConfig({ enabled: false })
  const source = Promise.resolve()
  expect(pass(source)).toBe(source)
})

test.each(['trace', 'error'])(
  'at minLevel %s, a dropped rejection is reported once through nested calls',
  (minLevel) => {
    const program = `${IMPORTS} ${API}
    setConfig({ minLevel: '${minLevel}', logError: console.log })
    process.on('unhandledRejection', (reason) => console.log('unhandled', reason))
    const api = new Api(); api.pass(api.pass(Promise.reject('x')))`
    const { stdout } = runNode({ 'main.cjs': compile(program, { after: [COMMONJS] }) }, ['main.cjs'])
    expect(stdout).toBe('Api.pass -> error. Res: x.\nApi.pass -> error. Res: x.\nunhandled x\n')
  },
)

describe.each([false, true])('held promises, with callTree: %s', (callTree) => {
  const isSame = (body) => {
    const promise = Promise.resolve()
    const source = `let outer = promise; class A { p = promise; @Log() m(given) { ${body} } } export default new A().m(promise)`
    return run(source, { promise, fresh: () => promise }, { options: { callTree } }).default === promise
  }

  test.each([
    'return this.p',
    'return this?.["p"]!',
    'return (this.q ??= fresh())',
    'return outer',
    'const p = fresh(); p.catch(() => {}); return p',
    'const p = this.p; return p',
    'const { p } = this; return p',
    'this.q = given; return given',
    'if (!given) return fresh(); return this.p',
    'return this.p ?? fresh()',
    'return given ? this.p : fresh()',
  ])('the very promise: %s', (body) => expect(isSame(body)).toBe(true))

  test.each([
    'return fresh()',
    'return given',
    'const p = fresh(); return p',
    'if (this.p) return fresh(); return this.q',
    'return this.q ?? fresh()',
    'try { return this.q } finally { return fresh() }',
  ])('a chained one: %s', (body) => expect(isSame(body)).toBe(false))
})

test('a promise that was once returned as held is never chained again', () => {
  const { a } = run(
    'class A { p = Promise.resolve(); @Log() get() { return this.p } } export const a = new A()',
  )
  a.get()
  expect(pass(a.p)).toBe(a.p)
})

test("a symbol of its own makes a promise held, but Node's bookkeeping does not", () => {
  const program = `${IMPORTS} ${API}
    import { AsyncLocalStorage, createHook } from 'node:async_hooks'
    setConfig({ log() {} }); createHook({ init() {}, destroy() {} }).enable()
    new AsyncLocalStorage().run(1, () => {
      const promises = [Promise.resolve(), Object.assign(Promise.resolve(), { [Symbol()]: 1 })]
      console.log(...promises.map((promise) => new Api().pass(promise) === promise))
    })`
  expect(runNode({ 'main.mjs': compile(program) }, ['main.mjs']).stdout).toBe('false true\n')
})

test.each(['async send() { await null; throw 1 }', 'send() { return Promise.reject(1) }'])(
  'in errors-only mode, a logger that calls %s does not loop',
  async (method) => {
    const { shipper } = run(`class Shipper { @Log() ${method} } export const shipper = new Shipper()`)
    let sends = 0
    setConfig({ minLevel: 'error', logError: () => void (sends++ < 9 && shipper.send().catch(() => {})) })
    await shipper.send().catch(() => {})
    await settled()
    expect(sends).toBe(1)
  },
)
