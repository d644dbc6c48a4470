import { setConfig } from 'logweave'
import { capture } from '../support/capture'
import { run } from '../support/compile'

const { lines } = capture()
const starts = () => lines().filter((line) => !line.includes(' -> '))

test('accessors, and private and static members', () => {
  run(`class A {
    @Log get size() { return this.#count() }
    @Log set size(value) {}
    @Log() #count() { return 2 }
    @Log() static #make = (n) => n
    static make() { return A.#make(3) }
  }
  const a = new A(); a.size = a.size; A.make()`)
  expect(lines()).toEqual([
    'A.size. Args: [].',
    'A.#count. Args: [].',
    'A.#count -> done. Args: []. Res: 2.',
    'A.size -> done. Args: []. Res: 2.',
    'A.size. Args: [2].',
    'A.size -> done. Args: [2]. Res: undefined.',
    'A.#make. Args: [3].',
    'A.#make -> done. Args: [3]. Res: 3.',
  ])
})

test('a generator starts at its first next(), and ends once however it ends', async () => {
  const { a } = run(`class A {
    @Log() *sync() { yield 1; return 2 }
    @Log() async *pages() { yield 1; return Promise.resolve(2) }
  } export const a = new A()`)
  const [unused, thrown, pages] = [a.sync(), a.sync(), a.pages()]
  unused.return()
  expect(lines()).toEqual([])
  thrown.next()
  expect(() => thrown.throw('stop')).toThrow('stop')
  await pages.next()
  await pages.next()
  expect(lines()).toEqual([
    'A.sync. Args: [].',
    '! A.sync -> error. Args: []. Res: stop.',
    'A.pages. Args: [].',
    'A.pages -> done. Args: []. Res: 2.',
  ])
})

describe('the receiver', () => {
  const classes = `
    @LogClass({ include: { construct: false } }) export class Base { @Log() m() {} }
    export class Child extends Base {}`

  test('names the line', () => {
    const { Base, Child } = run(classes)
    class Mixed {}
    Mixed.prototype.m = Base.prototype.m
    new Child().m()
    new Mixed().m()
    expect(starts()).toEqual(['Child.m. Args: [].', 'Mixed.m. Args: [].'])
  })

  test('gives way to the declaring class where it is of no use', () => {
    const { m } = run(classes).Base.prototype
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const receivers = [undefined, null, 7, { m }, Object.create(null), new Map(), () => {}, proxy]
    for (const receiver of receivers) m.call(receiver)
    expect(starts()).toEqual(receivers.map(() => 'Base.m. Args: [].'))
  })

  test("has its class's layer while that class is still being defined", () => {
    run(`${classes}
      @LogClass({ include: { args: false } }) class Early extends Base { static one = new Early().m() }`)
    expect(starts()).toEqual(['Early.construct.', 'Early.m.'])
  })

  test('keeps its source name when the class is renamed', () => {
    const { Base, Child } = run(`${classes} @LogClass() class Named extends Base {} Child.named = Named`)
    for (const each of [Base, Child.named]) Object.defineProperty(each, 'name', { value: 'x' })
    new Child.named().m()
    expect(starts()).toEqual(['Named.construct. Args: [].', 'Named.m. Args: [].'])
  })
})

describe('a field that the compiler cannot see into', () => {
  test('keeps its name, length and live properties', () => {
    const counter = (a, b) => (counter.calls = (counter.calls ?? 0) + a + b)
    counter.limit = 1
    const { f } = run('class A { @Log() f = counter } export const { f } = new A()', { counter })
    f(1, 2)
    f.limit = 5
    expect([f.name, f.length, f.calls, counter.limit, Object.keys(f)]).toEqual([
      'counter',
      2,
      3,
      5,
      ['limit'],
    ])
    expect(lines()).toEqual(['A.f. Args: [1, 2].', 'A.f -> done. Args: [1, 2]. Res: 3.'])
  })

  test("is logged once, wherever the class's own code assigns it", () => {
    const { other } = run(`
      export const other: any = {}
      class A {
        @Log() f = () => 'first'
        @Log() bound = function () {}
        @Log() steps: any
        @Log() static s: any
        constructor() { this.bound = this.bound.bind(this); this.steps = function* () { return 'end' } }
        swap() { const self = this, old = this.f; self.f = () => 'second'; this.f(); this.f = old; this.f(); other.f = () => {} }
        static init() { A.s ??= () => 'static' }
      }
      const a = new A(); a.swap(); a.bound(); a.steps().next(); A.init(); A.s()`)
    other.f()
    expect(lines().filter((line) => line.includes(' -> '))).toEqual([
      'A.f -> done. Args: []. Res: second.',
      'A.f -> done. Args: []. Res: first.',
      'A.bound -> done. Args: []. Res: undefined.',
      'A.steps -> done. Args: []. Res: end.',
      'A.s -> done. Args: []. Res: static.',
    ])
  })
})

describe("methods: 'all'", () => {
  test('takes methods and function literals, and leaves the rest', () => {
    run(`@LogClass({ methods: 'all' }) class A {
      m() { this.#p() } static s() {} f = () => {}; wrapped = this.m.bind(null); #p() {} get g() { return 1 }
      @NoLog() skipped() {} @Log({ include: { args: false } }) own() {} @Log() get asked() { return 1 }
    }
    const a = new A(); a.m(); A.s(); a.f(); a.g; a.skipped(); a.own(); a.asked`)
    expect(starts()).toEqual(
      ['construct', 'm', 's', 'f', 'own', 'asked'].map((name) =>
        name === 'own' ? 'A.own.' : `A.${name}. Args: [].`,
      ),
    )
  })

  test('is what auto gives every class but those that opt out', () => {
    const source = `
      class A { m() {} } @NoLog() class B { m() {} } @LogClass({ methods: 'decorated' }) class C { m() {} }
      for (const each of [A, B, C]) new each().m()`
    run(source, {}, { options: { auto: true } })
    expect(starts()).toEqual(['A.construct. Args: [].', 'A.m. Args: [].', 'C.construct. Args: [].'])
  })
})

describe("a decorator's argument", () => {
  test('is evaluated once for each evaluation of the class', () => {
    const config = jest.fn(() => ({}))
    const { make } = run(
      'export const make = () => @LogClass(config()) class { @Log(config()) f = () => {} }',
      { config },
    )
    for (const Class of [make(), make()]) for (const each of [new Class(), new Class()]) each.f()
    expect(config).toHaveBeenCalledTimes(4)
  })

  test('may name its own class, as it may under tsc', () => {
    const { A } = run(`@LogClass({ log: A.log }) export class A {
      static seen = []; static log = (line) => A.seen.push(line); static early = new A(); static parts = { args: false }
      @Log({ include: A.parts }) m() {}
    } new A().m()`)
    expect(A.seen).toEqual(['A.construct. Args: [].', 'A.m.', 'A.m -> done. Res: undefined.'])
  })
})

test('a line break in a name is escaped', () => {
  setConfig({ include: { args: false, result: false } })
  run(`class A { @Log() 'a\\nb'() {} } new A()['a\\nb']()`)
  expect(lines()).toEqual(['A.a\\nb.', 'A.a\\nb -> done.'])
})
