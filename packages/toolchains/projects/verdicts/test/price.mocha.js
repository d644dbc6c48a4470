const assert = require('node:assert/strict')
const { later, never, parse, total } = require('../src/price')

describe('price', () => {
  it('adds', () => assert.equal(total(['1', '2']), 3))
  it('FAILS on a comma', () => assert.equal(total(['1,5']), 1.5))
  it('FAILS on an error', () => void total(['1', '']))
  it('expects a throw', () => assert.throws(() => parse('')))
  it.skip('is skipped', () => parse(''))
  for (const [name, text] of [
    ['row', '1'],
    ['FAILS row', 'x'],
  ])
    it(`${name} ${text}`, () => assert.equal(parse(text), 1))
  it('FAILS by a timeout', () => never()).timeout(50)
  it('FAILS through done', (done) => void later('', 1).catch(done))
  let tries = 0
  it('passes at the second try', () => assert.equal(parse(`${++tries}`), 2)).retries(2)
  it('FAILS at each try', () => assert.equal(parse('5'), 2)).retries(2)
})

describe('hook', () => {
  beforeEach(() => void parse(''))
  it('FAILS before it runs', () => assert.ok(true))
})
