function unlock(pin) {
  return pin.length
}

module.exports = { unlock }
