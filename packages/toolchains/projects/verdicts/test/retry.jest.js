const { parse } = require('../src/price')

jest.retryTimes(2)
let tries = 0
test('passes at the second try', () => expect(parse(`${++tries}`)).toBe(2))
test('FAILS at each try', () => expect(parse('5')).toBe(2))
