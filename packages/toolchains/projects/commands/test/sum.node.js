const assert = require('node:assert')
const { it } = require('node:test')
const { sum } = require('../src/sum')

it('adds', () => assert.equal(sum(1, 2), 3))
