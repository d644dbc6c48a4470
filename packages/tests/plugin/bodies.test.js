// Generated method bodies do the same with and without the plugin, and log exactly one end line.
import fc from 'fast-check'
import { setConfig } from 'logweave'
import { capture } from '../support/capture'
import { runFile } from '../support/compile'

const { lines } = capture()

/** Statements for a function of this kind. `labels` are those that `break` and `continue` can reach. */
function statements(kind, depth, labels = []) {
  const number = fc.nat(9)
  const value = fc.oneof(
    number.map((n) => `note(${n})`),
    fc.constantFrom('a', 'b', 'v', 'hoisted()', 'arguments.length', 'this.field', '(() => { return a })()'),
    ...(kind.includes('async')
      ? [fc.constantFrom('await a', 'Promise.resolve(b)', 'rejected()', 'thenable(v)')]
      : []),
    ...(kind.includes('*') ? [number.map((n) => `(yield ${n})`)] : []),
  )
  const simple = fc.oneof(
    value.chain((text) =>
      fc.constantFrom(
        `return ${text};`,
        `throw ${text};`,
        `note(${text});`,
        `var v = ${text};`,
        `a = ${text};`,
      ),
    ),
    fc.constantFrom('return;', ...labels.flatMap((label) => [`break ${label};`, `continue ${label};`])),
  )
  const list = (statement) => fc.array(statement, { maxLength: 3 }).map((parts) => parts.join('\n'))
  if (depth === 0) return list(simple)

  const inner = statements(kind, depth - 1, labels)
  const loopBody = statements(kind, depth - 1, [...labels, `loop${depth}`])
  return list(
    fc.oneof(
      simple,
      fc.tuple(inner, inner).map(([x, y]) => `try { ${x} } finally { ${y} }`),
      fc
        .tuple(inner, inner, inner)
        .map(([x, y, z]) => `try { ${x} } catch (e) { note(e); ${y} } finally { ${z} }`),
      fc.tuple(simple, inner).map(([x, y]) => `if (note(flip())) ${x} else { ${y} }`),
      fc.tuple(inner, inner).map(([x, y]) => `switch (flip()) { case true: ${x} default: ${y} }`),
      loopBody.map((x) => `loop${depth}: for (const _ of closing()) { ${x} }`),
      inner.map((x) => `{ function hoisted() { return 'block' } ${x} }`),
    ),
  )
}

const HOISTED = ['', 'var hoisted;', "function hoisted() { return 'first' }", 'function b() {}', 'var a;']
const methods = fc.oneof(
  ...['', 'async', '*', 'async *'].map((kind) =>
    fc.record({
      kind: fc.constant(kind),
      body: statements(kind, 3),
      extra: fc.constantFrom(...HOISTED),
      steps: fc.array(fc.constantFrom('next', 'return', 'throw'), { maxLength: 3 }),
    }),
  ),
)

/** Each gives `m` as a function of some form, and the name that it is logged under. */
const FORMS = {
  assigned: [
    (fn) => `const module = { exports: {} }; module.exports.m = ${fn()}; const { m } = module.exports`,
  ],
  variable: [(fn) => `let m = ${fn()}`],
  prototype: [
    (fn) => `const Db = { prototype: {} }; Db.prototype.m = ${fn()}; const { m } = Db.prototype`,
    'Db.m',
  ],
  'object method': [(_fn, method) => `const shop = { ${method} }; const { m } = shop`, 'shop.m'],
  'object property': [(fn) => `const shop = { m: ${fn()} }; const { m } = shop`, 'shop.m'],
  'nested declaration': [(fn) => `const m = (() => { return m; ${fn('m')} })()`],
  'named expression': [(fn) => `const [m] = [${fn('m')}]`],
  callback: [(fn) => `const m = route('/a', ${fn()})`, "route('/a')"],
  'private method': [],
}

/** What a program can see of a function, but for its source. */
const shapeOf = (fn) => ({
  name: fn.name,
  length: fn.length,
  keys: Reflect.ownKeys(fn),
  isOwnConstructor: fn.prototype?.constructor === fn,
  kind: Object.getPrototypeOf(fn).constructor.name,
})

async function observe({ kind, body, extra, steps }, form, options) {
  const effects = []
  const show = (value) => (typeof value === 'object' || typeof value === 'function' ? typeof value : value)
  const note = (value) => (effects.push(show(value)), value)
  let flips = 0
  const given = {
    note,
    route: (_path, handler) => handler,
    flip: () => flips++ % 3 === 0,
    // oxlint-disable-next-line no-thenable
    thenable: (value) => ({ then: (resolve) => resolve(note(value)) }),
    rejected() {
      const promise = Promise.reject('rejected')
      promise.catch(() => {})
      return promise
    },
    *closing() {
      try {
        yield* [1, 2]
      } finally {
        note('closed')
      }
    },
  }
  const rest = `(a, b = note('default')) { ${body}\n ${extra} var v; function hoisted() { return v } }`
  const keyword = `${kind.replace('*', '')} function${kind.includes('*') ? '*' : ''}`
  const made = FORMS[form]?.[0]?.((name = '') => `${keyword} ${name}${rest}`, `${kind} m${rest}`)
  const source = {
    [form]: `${made}; export class A { field = 'field'; m = m }`,
    'private method': `export class A { field = 'field'; ${kind} #m${rest} m = this.#m }`,
    method: `export class A { field = 'field'; ${kind} m${rest} }`,
    declaration: `${keyword} m${rest} export class A { field = 'field'; m = m }`,
    constant: `const m = ${keyword}${rest}; export class A { field = 'field'; m = m }`,
  }[form]
  const subject = new (runFile(source, { options, given, file: 'A.js', presets: [] }).A)()

  // A second task, whose notes show on which tick each effect falls.
  const clock = (async () => {
    for (let tick = 0; tick < 40; tick++) note(await Promise.resolve('tick'))
  })()
  let outcome
  try {
    let result = subject.m('a')
    if (kind.includes('*')) {
      const generator = result
      let step = await generator.next()
      for (let index = 0; !step.done; index++)
        step = await generator[steps[index] ?? 'next'](note(show(step.value)))
      result = step.value
    }
    outcome = ['done', show(await result)]
  } catch (error) {
    outcome = ['error', show(error)]
  }
  note('end')
  await clock
  return { outcome, effects, shape: shapeOf(subject.m) }
}

/** `callTree` may cost an async function one more tick. */
const comparable = ({ outcome, effects, shape }, mayBeLater) => ({
  outcome,
  shape,
  effects: mayBeLater ? effects.filter((effect) => effect !== 'end') : effects,
})

test.each([
  ['method', false, 400],
  ['method', true, 250],
  ['declaration', false, 120],
  ['declaration', true, 120],
  ['constant', false, 120],
  ['constant', true, 120],
  ...Object.keys(FORMS).flatMap((form) => [false, true].map((callTree) => [form, callTree, 30])),
])(
  'a %s with callTree: %s has the same results and side effects, on the same ticks, and one end line',
  async (form, callTree, numRuns) => {
    await fc.assert(
      fc.asyncProperty(methods, fc.boolean(), async (method, errorsOnly) => {
        lines()
        setConfig({
          minLevel: errorsOnly ? 'error' : 'trace',
          include: { construct: false, args: false },
          filter: '-*.hoisted,-*.b',
        })
        const expected = await observe(method, form, false)
        const actual = await observe(method, form, {
          auto: { functions: form in FORMS ? 'all' : true },
          callTree,
        })
        const mayBeLater = callTree && method.kind === 'async'
        expect(comparable(actual, mayBeLater)).toEqual(comparable(expected, mayBeLater))
        expect(actual.effects.indexOf('end') - expected.effects.indexOf('end')).toBeLessThanOrEqual(1)

        const [ending, value] = expected.outcome
        // What a generator is closed with from outside cannot be seen from inside.
        const isShown = !['object', 'function'].includes(value) && !method.steps.includes('return')
        const name = form === 'private method' ? 'A.#m' : (FORMS[form]?.[1] ?? 'A.m')
        const end = expect.stringContaining(`${name} -> ${ending}. Res: ${isShown ? `${value}.` : ''}`)
        expect(lines()).toEqual(errorsOnly ? (ending === 'error' ? [end] : []) : [`${name}.`, end])
      }),
      { seed: 20261221, numRuns },
    )
  },
)

describe.each([false, true])("under functions: 'all' with callTree: %s", (callTree) => {
  const CONSTRUCTOR = 'function (n) { this.n = n; this.isNew = !!new.target; if (n > 1) return { other: n } }'

  test.each([
    `const holder = {}; holder.Made = ${CONSTRUCTOR}; const { Made } = holder`,
    `var Made = ${CONSTRUCTOR}`,
    `const holder = { Made: ${CONSTRUCTOR} }, { Made } = holder`,
    `const Made = (() => { return Inner; ${CONSTRUCTOR.replace('(', 'Inner(')} })()`,
    `const [Made] = [${CONSTRUCTOR.replace('(', 'Named(')}]`,
    'let Made = (n) => n',
    'const holder = { Made(n) {} }, { Made } = holder',
  ])('`new`, `this` and the prototype stay as they were: %s', (definition) => {
    const source = `${definition}
      if (Made.prototype) Made.prototype.twice = function () { return this.n * 2 }
      export const seen = [
        () => new Made(1).twice(),
        () => [new Made(1) instanceof Made, new Made(2) instanceof Made, { ...new Made(1) }, new Made(2)],
        () => ({ ...new (class extends Made { own = 1 })(1) }),
        () => { const self = {}; return [Made.call(self, 1), self] },
      ].map((look) => { try { return look() } catch (error) { return error.name } })`
    const seenWith = (options) => runFile(source, { options, file: 'A.js', presets: [] }).seen
    expect(seenWith({ auto: { functions: 'all' }, callTree })).toEqual(seenWith(false))
    expect(lines()).toContainEqual(expect.stringMatching(/^\w+\.(Made|Inner|Named) -> done/))
  })
})
