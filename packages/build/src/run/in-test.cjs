// The runtime for a realm of a test runner's. It takes over the state of the one that `logweave run` has set up outside.
globalThis[Symbol.for('logweave')] = process[Symbol.for('logweave.state')]()
module.exports = require('./index.cjs')
