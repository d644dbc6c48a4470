// Each program runs as written, without the plugin, and again with every class logged. It must not notice.
import { setConfig } from 'logweave'
import { capture } from '../support/capture'
import { run, runFile } from '../support/compile'

const { lines } = capture()

const PROGRAMS = {
  'a return that a finally block calls off': `class A {
    m() { try { return 1 } finally { for (;;) { try { return 2 } finally { break } } } }
    n() { try { try { return 1 } finally { throw 0 } } catch {} }
    o() { a: try { return 1 } finally { break a } return }
  } return [new A().m(), new A().n(), new A().o()]`,
  'function declarations that share a name': `class A {
    m() { var f; return [f(), g(), f.name]; function f() { return x } function g() { return 1 } function g() { return 2 } var x }
    n(f, get = () => f) { function f() {} return [typeof f, get()] }
    o() { const x = 1; { var f = 2 } function f() { return x } return f }
  } return [new A().m(), new A().n(3), new A().o()]`,
  'returned anonymous functions stay nameless': `class A {
    a() { return () => {} } b() { return function () {} } c() { return class {} } d() { return (() => {}) as any } *e() { return () => {} }
  } const a = new A(); return [a.a(), a.b(), a.c(), a.d(), a.e().next().value].map((f) => f.name)`,
  'names that generated code would like': `const _A_m = 1, _A_class = 2, _weave = 3; class A {
    m(_call, _result) { let _error = 4; _body: { break _body } return [_call, _result, _error, _A_m, _A_class, _weave] }
    f = (_this) => [_this, this instanceof A]
  } return [new A().m(5, 6), new A().f(7)]`,
  'arguments, this, super and new.target': `class B { m() { return 'b' } static s() { return 's' } }
    class A extends B {
      constructor() { const target = new.target.name; super(); this.target = target }
      m(x) { x = 2; return [arguments[0], arguments.length, super.m(), typeof this] }
      static s() { return super.s() + this.name }
      f = () => super.m() + this.target
      g = () => [new.target, eval('this.target')]
      h = (x = this.target) => [x, { [this.target]() { return typeof this } }, (function () { return this })()]
    } const a = new A(); return [a.m(1), a.m.call(7), A.s(), a.f(), a.f.name, a.g(), Object.keys(a.h()[1]), a.h()[0], a.h()[2]]`,
  'the shape of field functions': `const s = Symbol('s'); class A {
    a = (x, y = 1) => {}; b = async (x) => {}; c = function (x) {}; d = function* own() {}; 'e f' = () => {}; [s] = () => {}; 1 = () => {}; ['__proto__'] = () => {}
  } const a = new A()
    return Reflect.ownKeys(a).map((key) => [a[key].name, a[key].length, Reflect.ownKeys(a[key]), a[key].constructor.name])`,
  'the names of class expressions': `const key = 'computed'; let assigned, logical; assigned = class {}; logical ??= class {}
    const holder = { property: class {}, [key]: class {} }; holder.member = class {}
    const { fallback = class {} } = {}; const Declared = class {}, Other = class Own { static self = Own }
    class Outer { field = class {}; static first = class {}; [key] = class {}; static name2 = class { static name = 'mine' } }
    return [assigned, logical, holder.property, holder[key], holder.member, fallback, Declared, Other.self, [class {}][0],
      new Outer().field, Outer.first, new Outer()[key], Outer.name2, Object.getPrototypeOf({ __proto__: class {} })].map((c) => c.name)`,
  'classes in odd places': `function f(C = class { m() { return 1 } }) { return new C().m() }
    const made = []; for (let i = 0; i < 2; i++) { class L { m() { return i } } made.push(new L()) }
    switch (1) { case 1: class S { m() { return 2 } } made.push(new S()) }
    class Nested { m() { return new (class extends Nested { n = () => new (class { o() { return 3 } })().o() })().n() } }
    return [f(), made.map((x) => x.m()), new Nested().m()]`,
  'await and yield in a class definition': `class B {}
    const make = async (key) => class extends (await B) { [await key]() { return key } }
    function* build() { const G = class { [yield 'key']() { return 1 } }; return G }
    const [X, Y] = await Promise.all([make('x'), make('y')]); const steps = build(); steps.next(); const G = steps.next('g').value
    return [new X().x(), new Y().y(), X.name, new G().g(), G.name]`,
  'extends null, and constructors that return objects': `class N extends null { m() { return 1 } }
    class O extends null { constructor() { return Object.create(O.prototype) } m() { return 2 } }
    class R { constructor() { return { other: true } } } class D extends R { f = () => this.other }
    let error; try { new N() } catch (e) { error = e.constructor.name }
    return [error, N.prototype.m(), new O().m(), new R(), new D().f(), D.length]`,
  'the order of initialisation': `const order = []; const note = (x) => (order.push(x), x)
    class B { b = note('b'); constructor() { note('B') } }
    class A extends (note('extends'), B) {
      static s = note('s'); [note('k')]() {} [{ toString: () => note('toString') }] = () => {}; a = note('a'); static { note('block') }
    } new A(); return [order, Reflect.ownKeys(A.prototype), Reflect.ownKeys(A)]`,
  'the order in which async methods settle': `const order = []; const thenable = { then(resolve) { order.push('then'); resolve(Promise.resolve(1)); resolve(2) } }
    class A {
      async value() { return 1 } async promise() { return Promise.resolve(1) } async thenable() { return thenable }
      async rejected() { return Promise.reject(1) } async getter() { return { get then() { throw 'getter' } } }
      async throwing() { return { then() { throw 'then' } } } arrow = async () => Promise.resolve(1)
      async *plain() { return 1 } async *promised() { return Promise.resolve(1) } async *lazy() { return thenable }
      async *caught() { try { return Promise.reject(1) } catch { return 'caught' } }
    }
    const a = new A(), note = (name) => (value) => order.push([name, value])
    for (const name of ['value', 'promise', 'thenable', 'rejected', 'getter', 'throwing', 'arrow']) a[name]().then(note(name), note('!' + name))
    for (const name of ['plain', 'promised', 'lazy', 'caught']) a[name]().next().then(note(name))
    for (let tick = 0; tick < 12; tick++) { await null; order.push(tick) } return order`,
  'a function field used as a constructor': `class A { F = function (x) { this.x = x } } return { ...new (new A().F)(1) }`,
  'directives and declared things': `declare class Ambient { m(): void } abstract class A {
    abstract n(): void; m(x: string): string; m(this: A, x: any) { 'use strict'; return x } declare d: string
  } return new (class extends A { n() {} })().m('x')`,
}

describe.each([
  ['logged', {}, true],
  ['in errors-only mode', { minLevel: 'error' }, undefined],
  ['off', { enabled: false }, false],
])('%s', (_mode, config, logs) => {
  test.each(Object.keys(PROGRAMS))('%s', async (name) => {
    const source = `export default async function () { ${PROGRAMS[name]} }`
    const presets = [['@babel/preset-typescript', { allowDeclareFields: true }]]
    setConfig(config)
    const expected = await runFile(source, { options: false, presets }).default()
    expect(await runFile(source, { options: { auto: true }, presets }).default()).toEqual(expected)
    expect(logs === undefined || lines().length > 0 === logs).toBe(true)
  })
})

describe.each(['legacy', '2023-11'])('with %s decorators', (version) => {
  const after = [['@babel/plugin-proposal-decorators', { version }]]

  test.each(['@extend @LogClass() export default', 'export default @LogClass() @extend'])(
    'a nameless default export is logged: %s',
    (head) => {
      const extend = (Base) =>
        class extends Base {
          added = true
        }
      const source = `${head} class { @Log() m() { return this.added } }`
      const { default: Exported } = run(source, { extend }, { after })
      expect(new Exported().m()).toBe(true)
      expect(lines()).toEqual([
        'default.construct. Args: [].',
        'default.m. Args: [].',
        'default.m -> done. Args: []. Res: true.',
      ])
    },
  )
})
