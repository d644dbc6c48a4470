const { test } = require('node:test')
const { unlock } = require('../src/lock')

test('first', () => void unlock('4921'))

test('second', () => void unlock())
