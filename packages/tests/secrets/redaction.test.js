import { ClassLoggerFormatterService, setConfig } from 'logweave'
import { capture } from '../support/capture'
import { run } from '../support/compile'

const { lines } = capture()
beforeEach(() => setConfig({ redact: ['Password'], include: { start: false } }))

test('layers add up, strings ignore case, and a global RegExp matches every time', () => {
  run(`@LogClass({ redact: [/^card/g], include: { construct: false } }) class A {
    @Log({ redact: ['pin'] }) m(user, PASSWORD, pin, data) { return new Map([['cardId', 1], ['cardNo', 2], ['ok', 3]]) }
  } new A().m('ann', 's', 's', { nested: [{ password: 's', kept: 1 }] })`)
  expect(lines()).toEqual([
    'A.m -> done. Args: [ann, [Redacted], [Redacted], {"nested":[{"password":"[Redacted]","kept":1}]}]. ' +
      'Res: Map {"cardId":"[Redacted]","cardNo":"[Redacted]","ok":3}.',
  ])
})

test('an accessor with a secret name hides its value', () => {
  run(
    `class A { @Log() get password() { return 's' } @Log() set password(value) {} } const a = new A(); a.password = a.password`,
  )
  expect(lines()).toEqual([
    'A.password -> done. Args: []. Res: [Redacted].',
    'A.password -> done. Args: [[Redacted]]. Res: undefined.',
  ])
})

test("a subclass with no constructor has its parent's parameter names, from any file", () => {
  const { Base } = run('@LogClass() export class Base { constructor(user, password) {} }')
  run(`@LogClass() class Child extends Base {} new Child('ann', 's')`, { Base })
  expect(lines()).toEqual([
    'Child.construct. Args: [ann, [Redacted]].',
    'Base.construct. Args: [ann, [Redacted]].',
  ])
})

test('values with no secret in them print as they do without redact', () => {
  class Money {
    #cents = 5
    currency = 'NOK'
    toJSON() {
      return this.#cents
    }
  }
  class Page extends Array {
    total = 9
  }
  const loop = { list: [] }
  loop.list.push(loop)
  const values = [
    new Money(),
    { price: new Money() },
    Page.of(1),
    loop,
    new Date(0),
    new Set([[1]]),
    new URL('https://example.com'),
    new Error('a', { cause: new DOMException('b') }),
    JSON.parse('{"__proto__":1}'),
    Array(200).fill(1),
  ]
  const { a } = run('class A { @Log() m() {} } export const a = new A()')
  const print = () => (a.m(...values), lines())
  const redacted = print()
  require('logweave').resetConfig()
  const plain = []
  setConfig({ log: (line) => plain.push(line), include: { start: false } })
  print()
  expect(redacted).toEqual(plain)
})

test('bytes show their length alone', () => {
  const { a } = run('class A { @Log() m() {} } export const a = new A()')
  a.m(Buffer.from('abc'))
  expect(lines().join()).toContain('Args: [[Buffer: 3 bytes]]')
})

test("a formatter gets copies of the values' own classes", () => {
  class User {
    name = 'ann'
    password = 's'
  }
  class Short extends ClassLoggerFormatterService {
    valueToString(value) {
      return value instanceof User ? `${value.name}:${value.password}` : super.valueToString(value)
    }
  }
  setConfig({ formatter: new Short() })
  run('class A { @Log() m(x) {} } new A().m(user)', { user: new User() })
  expect(lines()).toEqual(['A.m -> done. Args: [ann:[Redacted]]. Res: undefined.'])
})

test("a subclass's @LogClass replaces its parent's layer, but not the parent's secrets", () => {
  const config = { redact: ['pin'], include: { result: false } }
  const { Heir } = run(
    `@LogClass(config) class Safe { constructor(pin) {} @Log() open(pin, code) {} }
     @LogClass({ include: { start: false } }) export class Heir extends Safe {}`,
    { config },
  )
  const heir = new Heir(1234)
  heir.open(1234, 5)
  config.redact.push('code')
  heir.open(1234, 5)
  expect(lines()).toEqual([
    'Heir.construct. Args: [[Redacted]].',
    'Safe.construct. Args: [[Redacted]].',
    'Heir.open -> done. Args: [[Redacted], 5]. Res: undefined.',
    'Heir.open -> done. Args: [[Redacted], [Redacted]]. Res: undefined.',
  ])
})

test("a subclass's list covers its parent's construct line and statics, and no other subclass's", () => {
  run(`@LogClass() class Link { constructor(options) {} @Log() static open(options) {} }
    @LogClass({ redact: ['pin'], include: { construct: false } }) class Safe extends Link {}
    for (const Class of [Link, Safe, Link]) { new Class({ pin: 1 }); Class.open({ pin: 1 }) }`)
  const expected = (pin) => [
    `Link.construct. Args: [{"pin":${pin}}].`,
    `Link.open -> done. Args: [{"pin":${pin}}]. Res: undefined.`,
  ]
  expect(lines()).toEqual([1, '"[Redacted]"', 1].flatMap(expected))
})

test('a decorator that uses the class before it is bound uncovers no secret, then or later', () => {
  const { Base } = run("@LogClass({ redact: ['pin'] }) export class Base { constructor(pin) {} }")
  run(
    `const eager = (Class) => void new Class(1).m(1)
     @eager @LogClass() class Child extends Base { @Log() m(pin) {} } new Child(1).m(1)`,
    { Base },
    { after: [['@babel/plugin-proposal-decorators', { version: 'legacy' }]] },
  )
  expect(lines()).toEqual(Array(6).fill(expect.stringContaining('Args: [[Redacted]]')))
})

test('an inherited constructor has its names from a parent with only @Log members', () => {
  const { Base } = run('export class Base { constructor(user, password) {} @Log() m() {} }')
  run("@LogClass() class Child extends Base {} new Child('ann', 's')", { Base })
  expect(lines()).toEqual(['Child.construct. Args: [ann, [Redacted]].'])
})

test('names in overloads and tuples hide their own positions', () => {
  run(`@LogClass() class A {
      constructor(user: string, password: string)
      constructor() {}
      @Log() m(first, ...rest: [user: string, ...password: string[]]) {}
      @Log() bound = this.n.bind(this, 0)
      n(...args: [id: number, password: string, note: string]) {}
    } const a = new A('ann', 's'); a.m(1, 'ann', 's', 's'); a.bound('s', 'hi')`)
  expect(lines().map((line) => /Args: (.*\])\./.exec(line)[1])).toEqual([
    '[ann, [Redacted]]',
    '[1, ann, [Redacted], [Redacted]]',
    '[[Redacted], hi]',
  ])
})

test('a formatter that is called by hand lends its lack of secrets to no line that a getter writes', () => {
  const { a } = run('class A { @Log() m(value) {} } export const a = new A()')
  new ClassLoggerFormatterService().valueToString({
    get field() {
      return a.m({ password: 's' })
    },
  })
  expect(lines()).toEqual(['A.m -> done. Args: [{"password":"[Redacted]"}]. Res: undefined.'])
})
