// A secret under a redacted name, planted anywhere, reaches no line, event or formatter.
import fc from 'fast-check'
import { setConfig } from 'logweave'
import { inspect } from 'node:util'
import { capture } from '../support/capture'
import { run } from '../support/compile'

capture()

const SECRET = 'hunter2'
class Box {
  constructor(fields) {
    Object.assign(this, fields)
  }
}
class Vault {
  #fields
  constructor(fields) {
    this.#fields = fields
  }
  toJSON() {
    return this.#fields
  }
}

/** Each puts a value under a key. */
const HOLDERS = [
  (key, value) => ({ [key]: value }),
  (key, value) => new Box({ [key]: value }),
  (key, value) => new Vault({ [key]: value }),
  (key, value) => new Map([[key, value]]),
  (key, value) => new Map([[{ [key]: value }, 1]]),
  (key, value) => new Set([{ [key]: value }]),
  (key, value) => [
    {
      get [key]() {
        return value
      },
    },
  ],
  (key, value) => ({ toJSON: () => ({ [key]: value }) }),
  (key, value) => Object.assign(Object.create(null), { [key]: value }),
  (key, value) => Object.assign(new Error('failed'), { [key]: value }),
  (key, value) => new Error('failed', { cause: { [key]: value } }),
  (key, value) => Object.assign(new (class List extends Array {})(), { [key]: value }),
  (key, value) => Object.assign(new Date(0), { [key]: value }),
  (key, value) => Object.assign(() => {}, { [key]: value }),
]
const planted = fc
  .tuple(
    fc.constantFrom('password', 'PassWord', 'apiToken'),
    fc.array(fc.constantFrom(...HOLDERS), { minLength: 1, maxLength: 10 }),
  )
  .map(([name, holders]) =>
    holders.reduce((value, hold, index) => hold(index ? 'inner' : name, value), SECRET),
  )

const PLACES = `
  const debounce = (fn) => (...args) => fn(...args)
  class Parent { constructor(user, password) {} }
  @LogClass() class Inherits extends Parent {}
  @LogClass() class A {
    constructor(private password?, held?) { this.held = held }
    @DECORATOR plain(user, password = '') {}
    @DECORATOR rest(user, ...password) {}
    @DECORATOR shorthand({ password }) {}
    @DECORATOR renamed({ pw: password = '' }, [, [apiToken]]) {}
    @DECORATOR restPattern(...[user, password]) {}
    @DECORATOR arrow = (password) => {}
    @DECORATOR debounced = debounce((user, password) => {})
    @DECORATOR bound = this.plain.bind(this, 'ann')
    @DECORATOR late
    @DECORATOR echo(value) { this.late = (password) => {}; return value }
    @DECORATOR fail(value) { throw value }
  }
  export function exercise(secret, value) {
    const a = new A(secret, value)
    new Inherits('ann', secret)
    a.plain('ann', secret); a.rest('ann', secret, secret); a.shorthand({ password: secret }); a.renamed({ pw: secret }, [0, [secret]])
    a.restPattern('ann', secret); a.arrow(secret); a.debounced('ann', secret); a.bound(secret); a.echo(value); a.late(secret)
    try { a.fail(value) } catch {}
  }`

const dump = (value) => inspect(value, { depth: null, showHidden: true, getters: true })
const seen = []
const keep = (value) =>
  void seen.push(typeof value === 'string' ? value : dump(value) + JSON.stringify(value))

test.each([
  ['lines', 'Log()', { log: keep, logError: keep }],
  ['lines with names', 'Log()', { log: keep, logError: keep, include: { argNames: true } }],
  ['lines by the shortcut', 'Log()', { log: keep, logError: keep, include: { classInstance: false } }],
  ['events', 'Log()', { sink: keep }],
  ["a formatter's data", 'Log()', { formatter: { start: keep, end: keep } }],
  ['@LogStartEnd', 'LogStartEnd(logger)', {}],
])('%s', (_name, decorator, config) => {
  const { exercise } = run(PLACES.replaceAll('DECORATOR', decorator), { logger: { info: keep, error: keep } })
  setConfig({ redact: ['password', /token$/i], include: { classInstance: true } })
  setConfig(config)
  fc.assert(
    fc.property(planted, (value) => {
      const before = dump(value)
      exercise(SECRET, value)
      const all = seen.splice(0).join('\n')
      expect([all.includes(SECRET), all.includes('[Redacted]'), dump(value)]).toEqual([false, true, before])
    }),
    { seed: 20261221, numRuns: 80 },
  )
})
