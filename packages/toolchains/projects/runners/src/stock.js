function count(sku) {
  const known = { tea: 3 }
  if (!(sku in known)) {
    throw new RangeError(`no ${sku}`)
  }
  return known[sku]
}

function take(value) {
  void value
}

function spin(ms, now) {
  const end = now() + ms
  while (now() < end);
}

module.exports = { count, spin, take }
