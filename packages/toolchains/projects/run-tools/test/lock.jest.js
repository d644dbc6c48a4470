const { unlock } = require('../src/lock')

test('unlocks', () => expect(unlock('4921')).toBe(4))
