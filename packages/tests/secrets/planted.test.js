// A secret under a redacted name, planted anywhere, reaches no line, event or formatter.
import fc from 'fast-check'
import { setConfig } from 'logweave'
import { tree } from 'logweave/tree'
import { IncomingMessage } from 'node:http'
import { inspect } from 'node:util'
import { capture } from '../support/capture'
import { run } from '../support/compile'
import { Subclassed } from '../support/outputs'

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

class Pairs extends Map {
  toJSON() {
    return [...this]
  }
}
class Pool extends Vault {}
const serializer = (value) => (value instanceof Pool ? { state: value.toJSON() } : undefined)

/** Each puts a text under a name, inside a string or one of the platform's objects. */
const TEXT_HOLDERS = [
  (key, text) => `/login?${key}=${text}`,
  (key, text) => JSON.stringify({ [key]: text }),
  (key, text) => `${key}: ${text}\r\n`,
  (key, text) => `redis://app:${text}@cache.test`,
  (key, text) => new Error(`GET /login?${key}=${text}`),
  (key, text) => new Map([[`/login?${key}=${text}`, 1]]),
  (key, text) => new URL(`https://app:${text}@shop.test/?${key}=${text}`),
  (key, text) => new Headers({ [key]: text }),
  (key, text) => new URLSearchParams({ [key]: text }),
  (key, text) => new Request(`https://shop.test/?${key}=${text}`, { headers: { cookie: text } }),
  (key, text) => Object.assign(new IncomingMessage(), { rawHeaders: [key, text], headers: { [key]: text } }),
]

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
  (key, value) => new Pairs([[key, value]]),
  (key, value) => new Pool({ [key]: value }),
  (key, value) => new AggregateError([{ [key]: value }]),
  (key, value) => Object.assign(new Error('failed'), { toJSON: () => ({ [key]: value }) }),
  (key, value) =>
    Object.assign(new Error('failed'), { config: { value }, response: { data: { [key]: value } } }),
]
const planted = fc
  .tuple(
    fc.constantFrom('password', 'PassWord', 'apiToken'),
    fc.constantFrom(...HOLDERS, ...TEXT_HOLDERS),
    fc.array(fc.constantFrom(...HOLDERS), { maxLength: 9 }),
  )
  .map(([name, first, holders]) => holders.reduce((value, hold) => hold('inner', value), first(name, SECRET)))

const PLACES = `
  const debounce = (fn) => (...args) => fn(...args)
  type Login = [id: number] | [user: string, password?: string]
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
    overloaded(user: string, password: string): void
    @DECORATOR overloaded(...args) {}
    @DECORATOR labelled(...args: Login) {}
    @DECORATOR paired(pair: [user: string, password: string]) {}
    @DECORATOR typed: (password: string) => void = debounce(Number)
    @DECORATOR late
    @DECORATOR echo(value) { this.late = (password) => {}; return value }
    @DECORATOR fail(value) { throw value }
  }
  export function exercise(secret, value) {
    const a = new A(secret, value)
    new Inherits('ann', secret)
    a.plain('ann', secret); a.rest('ann', secret, secret); a.shorthand({ password: secret }); a.renamed({ pw: secret }, [0, [secret]])
    a.restPattern('ann', secret); a.arrow(secret); a.debounced('ann', secret); a.bound(secret); a.echo(value); a.late(secret)
    a.overloaded('ann', secret); a.labelled('ann', secret); a.paired(['ann', secret]); a.typed(secret)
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
  ["a subclass's lines", 'Log()', { log: keep, logError: keep, formatter: new Subclassed() }],
  ['the tree', 'Log()', { log: keep, logError: keep, ...tree() }],
  ['events', 'Log()', { sink: keep }],
  ["a formatter's data", 'Log()', { formatter: { start: keep, end: keep } }],
  ['@LogStartEnd', 'LogStartEnd(logger)', {}],
])('%s', (_name, decorator, config) => {
  const { exercise } = run(PLACES.replaceAll('DECORATOR', decorator), { logger: { info: keep, error: keep } })
  setConfig({ serializer, redact: ['password', /token$/i], include: { classInstance: true } })
  setConfig(config)
  fc.assert(
    fc.property(planted, (value) => {
      const before = dump(value)
      exercise(SECRET, value)
      const all = seen.splice(0).join('\n')
      expect([all.includes(SECRET), all.includes('[Redacted]'), dump(value)]).toEqual([false, true, before])
    }),
    { seed: 20261221, numRuns: 150 },
  )
})
