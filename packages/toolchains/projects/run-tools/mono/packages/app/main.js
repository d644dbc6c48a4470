function unlock(pin) {
  return pin.length
}

unlock('4921')
