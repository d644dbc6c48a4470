const assert = require('node:assert/strict')
const { beforeEach, describe, test } = require('node:test')
const { later, parse, total } = require('../src/price')

describe('price', () => {
  test('adds', () => assert.equal(total(['1', '2']), 3))
  test('FAILS on a comma', () => assert.equal(total(['1,5']), 1.5))
  test('FAILS on an error', () => void total(['1', '']))
  test('expects a throw', () => assert.throws(() => parse('')))
  test('is known to fail', { todo: true }, () => void parse(''))
  test('is skipped', { skip: true }, () => parse(''))
  for (const [name, text] of [
    ['row', '1'],
    ['FAILS row', 'x'],
  ])
    test(`${name} ${text}`, () => assert.equal(parse(text), 1))
  test('FAILS by a timeout', { timeout: 50 }, () => later('1', 600))
  test('FAILS through done', (_context, done) => void later('', 1).catch(done))
})

describe('hook', () => {
  beforeEach(() => void parse(''))
  test('FAILS before it runs', () => assert.ok(true))
})

describe('side by side', { concurrency: true }, () => {
  test('FAILS slowly', async () => assert.equal(await later('11', 30), 0))
  test('passes quickly', async () => assert.equal(await later('22', 5), 22))
})
