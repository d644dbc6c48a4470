const { setTimeout: sleep } = require('node:timers/promises')
const db = require('./db')
const pricing = require('./pricing')

async function signIn(email, password) {
  await sleep(8)
  return { email, isKnown: password.length > 0 }
}

exports.place = async ({ email, password, items, note }) => {
  const customer = await signIn(email, password)
  const products = await Promise.all(items.map(({ sku }) => db.find(sku)))
  const lines = products.map((product, index) => pricing.line(product, items[index].count))
  return db.save({ email: customer.email, total: pricing.total(lines), note })
}
