// The runtime for a realm of Jest's. It takes over the state of the one that `logweave run` has set up outside.
const key = Symbol.for('logweave')
globalThis[key] = require('node:module').Module[key] ?? require('node:module')[key]
module.exports = require('./index.cjs')
