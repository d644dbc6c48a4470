// CommonJS: webpack would refuse `module.exports` in a file that had been given an `import`.
const { Log } = require('logweave')

class Timer {
  @Log()
  wait(minutes) {
    return minutes * 60
  }
}

module.exports = { Timer }
