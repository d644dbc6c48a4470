const { later, never, parse, total } = require('../src/price')

describe('price', () => {
  test('adds', () => expect(total(['1', '2'])).toBe(3))
  test('FAILS on a comma', () => expect(total(['1,5'])).toBe(1.5))
  test('FAILS on an error', () => void total(['1', '']))
  test('expects a throw', () => expect(() => parse('')).toThrow())
  test.failing('is known to fail', () => void parse(''))
  test.skip('is skipped', () => parse(''))
  test.each([
    ['row', '1'],
    ['FAILS row', 'x'],
  ])('%s %s', (_name, text) => expect(parse(text)).toBe(1))
  test(['FAILS', 'computed'].join(' '), () => expect(parse('2')).toBe(3))
  test('FAILS by a timeout', () => never(), 50)
  test('FAILS through done', (done) => void later('', 1).catch(done))
  test('FAILS on a snapshot', () => expect(parse('7')).toMatchInlineSnapshot(`8`))
})

describe('hook', () => {
  beforeEach(() => void parse(''))
  test('FAILS before it runs', () => expect(1).toBe(1))
})

describe('side by side', () => {
  test.concurrent('FAILS slowly', async () => expect(await later('11', 30)).toBe(0))
  test.concurrent('passes quickly', async () => expect(await later('22', 5)).toBe(22))
})
