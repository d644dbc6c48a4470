// The runtime for a realm of a test runner's. It takes over the state of the one that `logweave run` has set up outside.
globalThis[Symbol.for('logweave')] = process[Symbol.for('logweave.state')]()
module.exports = require('./index.cjs')
// The libraries of this realm have not heard of the run's list.
module.exports.setConfig({})
