const { setTimeout: sleep } = require('node:timers/promises')

class Product {
  constructor(sku, name, price) {
    Object.assign(this, { sku, name, price })
  }
}

function Db() {
  this.orders = []
  this.products = [
    new Product('tea', 'Green tea', 450),
    new Product('pot', 'Teapot', 2400),
    // The fault that a reader of the page is to find.
    new Product('mug', 'Blue mug', null),
  ]
}

Db.prototype.find = async function (sku) {
  await sleep(4)
  return this.products.find((product) => product.sku === sku)
}

Db.prototype.save = async function (order) {
  await sleep(40)
  return { id: this.orders.push(order), ...order }
}

module.exports = new Db()
