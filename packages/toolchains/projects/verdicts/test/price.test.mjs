import { beforeEach, describe, expect, test } from 'vitest'
import { later, never, parse, total } from '../src/price.js'

describe('price', () => {
  test('adds', () => expect(total(['1', '2'])).toBe(3))
  test('FAILS on a comma', () => expect(total(['1,5'])).toBe(1.5))
  test('FAILS on an error', () => void total(['1', '']))
  test('expects a throw', () => expect(() => parse('')).toThrow())
  test.fails('is known to fail', () => void parse(''))
  test.skip('is skipped', () => parse(''))
  test.each([
    ['row', '1'],
    ['FAILS row', 'x'],
  ])('%s %s', (_name, text) => expect(parse(text)).toBe(1))
  test(['FAILS', 'computed'].join(' '), () => expect(parse('2')).toBe(3))
  test('FAILS by a timeout', () => never(), 50)
  test('FAILS softly', () => void expect.soft(parse('3')).toBe(4))
  test('FAILS on a snapshot', () => expect(parse('7')).toMatchInlineSnapshot(`8`))
  let tries = 0
  test('passes at the second try', { retry: 2 }, () => expect(parse(`${++tries}`)).toBe(2))
  test('FAILS at each try', { retry: 2 }, () => expect(parse('5')).toBe(2))
  test.extend({ text: '9' })('takes a fixture', ({ text }) => expect(parse(text)).toBe(9))
})

describe('hook', () => {
  beforeEach(() => void parse(''))
  test('FAILS before it runs', () => expect(1).toBe(1))
})

describe.concurrent('side by side', () => {
  test('FAILS slowly', async () => expect(await later('11', 30)).toBe(0))
  test('passes quickly', async () => expect(await later('22', 5)).toBe(22))
})
