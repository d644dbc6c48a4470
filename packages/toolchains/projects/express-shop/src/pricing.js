const pricing = {
  line(product, count) {
    if (typeof product.price !== 'number') throw new TypeError(`${product.name} has no price`)
    return product.price * count
  },
  total: (lines) => lines.reduce((sum, line) => sum + line, 0),
}

module.exports = pricing
