import { combineSinks, setConfig } from 'logweave'
import { tree } from 'logweave/tree'
import { capture, captureEvents, fakeClock, settled } from '../support/capture'
import { compile, IMPORTS, run } from '../support/compile'

const { lines, faults } = capture()
const withTree = (source, given) => run(source, given, { options: { callTree: true } })
/** The lines so far, with the roots numbered from 1. */
function shown() {
  const roots = []
  const number = (root) => (roots.includes(root) ? roots.indexOf(root) + 1 : roots.push(root))
  return lines().map((line) => line.replace(/#\d+/, (root) => `#${number(root)}`))
}

const SHOP = `
  class Card { brand = 'visa'; number = '4111' }
  class Base { @Log() reserve(sku, quantity) { advance(0.04); if (quantity > 2) throw new RangeError('Not enough of ' + sku, { cause: 'sold' }); return 9 } }
  @LogClass() class Stock extends Base { @Log() reserve(sku, quantity) { return super.reserve(sku, quantity) } }
  class Checkout { @Log() async order(basket, card) { await null; advance(25); new Stock().reserve('tea', basket.tea) } }
  export const order = (tea) => new Checkout().order({ tea }, new Card()).catch(() => {})`

test.each([[[]], [['number']]])('the lines of two orders at once, with redact: %j', async (redact) => {
  setConfig({ ...tree(), redact })
  const { order } = withTree(SHOP, { advance: fakeClock() })
  await Promise.all([order(2), order(3)])
  const card = `card: Card {brand: "visa", number: ${redact.length > 0 ? '[Redacted]' : '"4111"'}}`
  const failure = 'RangeError: Not enough of tea, caused by "sold"'
  expect(shown()).toEqual([
    `#1 Checkout.order(basket: {tea: 2}, ${card})`,
    `#2 Checkout.order(basket: {tea: 3}, ${card})`,
    '#1 │ new Stock()',
    '#1 │ Stock.reserve(sku: "tea", quantity: 2)',
    '#1 │ │ Stock.reserve@Base(sku: "tea", quantity: 2)',
    '#1 │ │ ← Stock.reserve@Base: 9 (0.04ms)',
    '#1 │ ← Stock.reserve: 9 (0.04ms)',
    '#2 │ new Stock()',
    '#2 │ Stock.reserve(sku: "tea", quantity: 3)',
    '#2 │ │ Stock.reserve@Base(sku: "tea", quantity: 3)',
    `! #2 │ │ ✗ Stock.reserve@Base: ${failure} (0.04ms)`,
    `! #2 │ ✗ Stock.reserve: ${failure} (0.04ms)`,
    '#1 ← Checkout.order (50ms)',
    `! #2 ✗ Checkout.order: ${failure} (50ms)`,
  ])
})

test('maxDepth leaves only errors below it, even of slow calls', async () => {
  const events = captureEvents()
  setConfig({ maxDepth: 0, slowMs: 0 })
  const { order } = withTree(SHOP, { advance: fakeClock() })
  await order(2)
  await order(3)
  expect(events.map(({ phase, depth, declaredIn }) => [phase, depth, declaredIn].join())).toEqual([
    'start,0,',
    'done,0,',
    'start,0,',
    'error,2,Base',
    'error,1,',
    'error,0,',
  ])
})

test('without the option, events and code have none of it', async () => {
  const events = captureEvents()
  await run(SHOP, { advance() {} }).order(2)
  expect(events.flatMap(Object.keys).filter((key) => /parentId|rootId|depth|declaredIn/.test(key))).toEqual(
    [],
  )
  expect(compile(`${IMPORTS} class A { @Log() m() {} }`)).not.toMatch(/context|_run|Tree/)
})

test("a call in a generator's body belongs to whoever resumed it", () => {
  setConfig({ ...tree(), include: { args: true } })
  withTree(`class A { @Log() *each() { yield this.leaf(); yield this.leaf() } @Log() leaf() {} @Log() pull() { items.next() } }
    const a = new A(), items = a.each(); a.pull(); a.pull()`)
  expect(shown().filter((line) => !line.includes('←'))).toEqual([
    '#1 A.pull()',
    '#1 │ A.each()',
    '#1 │ A.leaf()',
    '#2 A.pull()',
    '#2 │ A.leaf()',
  ])
})

describe('the formatter', () => {
  const see = (value) => (
    withTree('class A { @Log() m(v) {} } new A().m(value)', { value }),
    lines()[0].replace(/^#\d+ /, '')
  )
  class Box {
    constructor(inner) {
      this.inner = inner
    }
  }

  test.each([
    [new Box(new Box(new Box('"'))), 'Box {inner: Box {inner: Box {inner: "\\""}}}'],
    [[[[[1]]]], '[[[…]]]'],
    [[/\d/g, () => {}], '[/\\d/g, [Function]]'],
    [
      [1n, null, undefined, Math.max, new Date(0)],
      '[1n, null, undefined, [Function: max], Date "1970-01-01T00:00:00.000Z"]',
    ],
    [[new Map([['a b', 1]]), new Set([1]), Buffer.from('ab')], '[Map {"a b": 1}, Set [1], Buffer [97, 98]]'],
    [{ text: 'x'.repeat(500), id: 7 }, `{text: "${'x'.repeat(52)}…", id: 7}`],
  ])('prints value %#', (value, text) => {
    setConfig(tree())
    expect(see(value)).toBe(`A.m(v: ${text})`)
  })

  test('lets no value forge a line or a colour', () => {
    const forged = '\n#1 \x1b[31m\x9b\u202e'
    setConfig(tree())
    const values = [
      forged,
      { [forged]: 1 },
      new Error(forged),
      Symbol(forged),
      new { [forged]: class {} }[forged](),
      { [forged]() {} }[forged],
    ]
    for (const value of values) expect(see(value)).toMatch(/^[ -~]+$/)
  })

  test('has colour only where it is asked for, and never under NO_COLOR', () => {
    const env = jest.replaceProperty(process, 'env', {})
    const hasColour = (options) => (setConfig(tree(options)), see(1).includes('\x1b['))
    expect([hasColour(), hasColour({ colour: true })]).toEqual([false, true])
    env.replaceValue({ NO_COLOR: '1' })
    expect(hasColour({ colour: true })).toBe(false)
  })

  test('refuses a wrong option by name', () =>
    expect(() => tree({ color: true })).toThrow('no option "color"'))
})

describe('whatever a sink does, the body runs once and its outcome is its own', () => {
  const fail = () => {
    throw 'fault'
  }
  test.each([
    ['throws before', fail],
    ['throws after', (body) => (body(), fail())],
    ['runs it twice', (body) => (body(), body())],
    ['never runs it', () => {}],
    ['runs it later', (body) => void setTimeout(body)],
  ])('%s', async (_name, around) => {
    setConfig({
      sink: Object.assign(() => {}, { open: () => Object.assign(() => {}, { around, close: fail }) }),
    })
    const body = jest
      .fn()
      .mockReturnValueOnce(1)
      .mockImplementation(() => JSON.parse('{'))
    const { a } = withTree('class A { @Log() m() { return body() } } export const a = new A()', { body })
    expect(a.m()).toBe(1)
    expect(() => a.m()).toThrow('JSON')
    await settled()
    expect([body.mock.calls.length, [...new Set(faults())]]).toEqual([2, ['fault']])
  })
})

describe('combineSinks', () => {
  test('gives each sink its own levels, and goes on past one that fails', async () => {
    const [all, errors] = [jest.fn(), Object.assign(jest.fn(), { isEnabled: (level) => level === 'error' })]
    const broken = () => {
      throw 'fault'
    }
    setConfig({ sink: combineSinks(broken, async () => broken(), errors, all) })
    expect(() => run('class A { @Log() m() { throw 1 } } new A().m()')).toThrow()
    await settled()
    expect([all.mock.calls.length, errors.mock.calls.length, faults()]).toEqual([2, 1, ['fault', 'fault']])
  })

  test('refuses what is no sink', () =>
    expect(() => combineSinks(() => {}, console)).toThrow('must be a sink'))
})
