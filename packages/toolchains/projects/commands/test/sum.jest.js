const { sum } = require('../src/sum')

it('adds', () => expect(sum(1, 2)).toBe(3))
