// Serves some orders at once, prints their statuses, and ends.
const app = require('./src/app')

const MARKUP = '</script><img src="x" onerror="document.title = 1"><!--'
const ORDERS = [
  ['ada', ['tea', 'pot']],
  ['ben', ['tea'], MARKUP],
  ['cy', ['tea', 'pot', 'mug']],
  ['dee', ['tea', 'tea', 'tea', 'tea', 'tea']],
  ['eve', ['pot']],
]

const server = app.listen(0, '127.0.0.1', async () => {
  const responses = await Promise.all(
    ORDERS.map(([name, skus, note]) =>
      fetch(`http://127.0.0.1:${server.address().port}/orders`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({
          email: `${name}@example.com`,
          password: `${name}-hunter2`,
          items: skus.map((sku) => ({ sku, count: 2 })),
          note,
        }),
      }),
    ),
  )
  console.log(responses.map(({ status }) => status).join(' '))
  server.close()
})
