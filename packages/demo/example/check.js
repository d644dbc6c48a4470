// A suite for the demo to run. Its second test fails, since the price with a comma is not read.
const assert = require('node:assert/strict')
const { test } = require('node:test')
const { total } = require('./price')

test('adds whole prices', () => assert.equal(total(['1', '2']), 3))

test('adds a price with a comma', () => assert.equal(total(['4', '1,5']), 5.5))
